namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "WindPeak")]
[OutputType(typeof(WindPeak))]
public sealed class GetWindPeakCommand : PeakCmdlet
{
    private protected override void Finish() =>
        ForEachSample(
            (sample, feedback) =>
            {
                var peaks = PeaksOf(sample, Sampling ?? PeakSampling.Annual, feedback);
                if (peaks.Count == 0 && Sampling == PeakSampling.Storm)
                    feedback.Warn("No speed exceeds the threshold. Lower -Threshold.");
                Write(peaks);
            }
        );
}
