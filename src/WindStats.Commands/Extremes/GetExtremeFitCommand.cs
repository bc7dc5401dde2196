using WindStats.Extremes;

namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "ExtremeFit")]
[OutputType(typeof(ExtremeFit))]
public sealed class GetExtremeFitCommand : ExtremeFitCmdlet
{
    [Parameter]
    public ExtremeDistribution? Distribution { get; set; }

    [Parameter]
    public ExtremeMethod? Method { get; set; }

    private protected override bool NeedsStorms => Fitter.NeedsStorms;

    private ExtremeFitter Fitter => new(Distribution, Method, Exponent);

    private protected override void Begin()
    {
        Fitter.Validate();
        base.Begin();
    }

    private protected override void Fit(IReadOnlyList<WindPeak> peaks, Feedback feedback)
    {
        var fit = Fitter.Fit(peaks, feedback);
        if (IsGiven(nameof(Exponent)) && fit.Exponent is null)
            feedback.Warn($"-Exponent belongs to -Method Ximis, and had no effect on this {fit.Method} fit.");
        WriteObject(fit);
    }
}
