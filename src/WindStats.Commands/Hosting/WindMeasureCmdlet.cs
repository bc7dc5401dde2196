using WindStats.Distributions;

namespace WindStats.Commands;

/// <summary>A measure that can be taken of observations or of any distribution of speed.</summary>
public abstract class WindMeasureCmdlet : AnalysisCmdlet
{
    private protected WindMeasureCmdlet() { }

    private protected override string Takes => "records, a series, a frequency table, numbers in m/s or a fit";

    private protected override bool Accepts(WindResult result) => result is SpeedDistribution;

    /// <summary>Runs the work on each fit alone, and on the groups of each station and height together.</summary>
    private protected void ForEachWindSet(Action<List<WindBasis>, Feedback> work)
    {
        ForEachSite((samples, feedback) => work([.. samples.Select(sample => new WindBasis(sample))], feedback));
        foreach (var fit in Results.OfType<SpeedDistribution>())
            Attempt(fit.Label, feedback => work([new(fit)], feedback));
    }

    private protected void ForEachWind(Func<WindBasis, Feedback, WindResult> measure, bool isAnnual = false) =>
        ForEachWindSet(
            (winds, feedback) =>
            {
                if (isAnnual)
                    WindBasis.WarnOfSeasonalBias(winds.Select(wind => wind.Sample), feedback);
                winds.ForEach(wind => Attempt(wind.Label, about => WriteObject(measure(wind, about))));
            }
        );
}
