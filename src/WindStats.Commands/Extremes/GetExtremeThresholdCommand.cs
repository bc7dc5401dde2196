using WindStats.Extremes;

namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "ExtremeThreshold")]
[OutputType(typeof(ExtremeThreshold))]
public sealed class GetExtremeThresholdCommand : AnalysisCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public WeibullFit[]? Fit { get; set; }

    [Parameter]
    public ThresholdMethod Method { get; set; }

    [Parameter]
    [ValidateRange(1.001, 100.0)]
    public double Tolerance { get; set; } = 1.25;

    [Parameter]
    [Duration(NumbersAreHours = true)]
    public TimeSpan Separation { get; set; } = StormFinder.DefaultSeparation;

    private protected override string Takes => "records, a series, numbers in m/s or a Weibull fitted to them";

    private protected override bool Accepts(WindResult result) => result is WeibullFit { Observed: not null };

    private protected override void Finish()
    {
        var search = new ThresholdSearch(Method, Tolerance, Separation);
        ForEachSample(
            (sample, feedback) =>
                WriteObject(search.Run(sample, Fit is null ? null : Matching(Fit, sample.Label, "-Fit"), feedback))
        );
        foreach (var fit in Results.OfType<WeibullFit>())
            Attempt(fit.Label, feedback => WriteObject(search.Run(fit.Observed!, fit, feedback)));
    }
}
