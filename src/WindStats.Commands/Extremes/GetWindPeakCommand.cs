namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "WindPeak")]
[OutputType(typeof(WindPeak))]
public sealed class GetWindPeakCommand : PeakCmdlet
{
    private PeakSource _peaks = null!;

    private InputCollector Input => field ??= Collect(Takes.Observations);

    private protected override void Begin()
    {
        var asked = NewPeakSource(needsStorms: false);
        _peaks = asked with { Sampling = asked.Sampling ?? PeakSampling.Annual };
    }

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End() => _peaks.ForEachSet(Input.Finish(), WritePeaks);

    private void WritePeaks(IReadOnlyList<WindPeak> peaks, Feedback feedback)
    {
        if (peaks.Count == 0 && _peaks.Sampling == PeakSampling.Storm)
            feedback.Warn("No speed exceeds the threshold. Lower -Threshold.");
        WriteAll(peaks);
    }
}
