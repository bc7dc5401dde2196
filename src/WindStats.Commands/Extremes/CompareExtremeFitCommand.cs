using WindStats.Extremes;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Compare, "ExtremeFit")]
[OutputType(typeof(ExtremeFit))]
public sealed class CompareExtremeFitCommand : ExtremeFitCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public ExtremeDistribution[]? Distribution { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public ExtremeMethod[]? Method { get; set; }

    private protected override bool NeedsStorms =>
        Distribution?.Contains(ExtremeDistribution.Pareto) == true || Method?.Contains(ExtremeMethod.Ximis) == true;

    private protected override void Fit(IReadOnlyList<WindPeak> peaks, Feedback feedback) =>
        WriteRanked(ExtremeComparison.Of(peaks, Distribution, Method, Exponent, feedback));
}
