namespace WindStats;

/// <summary>The opening of a site's report: the answers, in plain words.</summary>
internal sealed class SiteAnswers(Html html, SiteAnalysis site)
{
    public void Write()
    {
        string level = Prose.Of($"{site.Settings.Confidence:0.#%}");
        html.Markup("<dl class=\"answers\">\n");
        Answer("mean", "Mean wind", site.Summary, summary => $"{summary.MeanSpeed:0.00} m/s", Record);
        Answer("weibull", "Weibull", site.Fit, fit => $"k = {fit.Shape:0.00}, c = {fit.Scale:0.00} m/s", _ => site.Interval.Result is { } fit
            ? $"With {level} confidence k is {fit.ShapeLower:0.00} to {fit.ShapeUpper:0.00}, and c is {fit.ScaleLower:0.00} to {fit.ScaleUpper:0.00} m/s. {Caveats(site.Interval)}"
            : (Prose)$"There is no interval. {site.Interval.Reason}");
        Answer("power", "Power density", site.Power, power => $"{power.ObservedPowerDensity:N0} W/m²", power =>
            $"Observed, in air of {power.AirDensity:0.000} kg/m³ ({Origin(power.AirDensitySource)}). The Weibull gives {power.EstimatedPowerDensity:N0} W/m², {Math.Abs(power.DifferencePercent ?? 0):0.0}% {(power.Difference > 0 ? "more" : "less")}. {Caveats(site.Power)}");
        Answer("suits", "Does a Weibull suit this site?", site.Fit, Suitability, fit =>
            $"The fit is within {100 * fit.MaxDifference:0.0} percentage points of the observed distribution, and {Math.Abs(fit.PowerError ?? 0):0.0}% of its power. "
            + $"{site.CircularNormal.Result switch
            {
                null => "There are too few directions to say why.",
                { Reasons: "" } => "Nothing in the directions speaks against a Weibull.",
                var test => $"A Weibull is exact for a wind that is alike from all sides. Here {test.Reasons}.",
            }}");
        Answer("threshold", "Where the Weibull stops holding", site.Threshold,
            found => found.Threshold is { } speed ? $"Above {speed:0.0} m/s" : (Prose)(found.TestedUpTo is null ? "Unknown" : "No limit found"),
            found => found.Threshold is not null ? $"Stronger winds are {(found.Tail == TailKind.Heavier ? "commoner" : "rarer")} than it says: {found.ExceedanceCount:N0} records against {found.ExpectedCount:N0} expected. {Caveats(site.Threshold)}"
            : found.TestedUpTo is { } tested ? $"No departure is beyond chance up to {tested:0.0} m/s, where the record has {found.TailRatio:0.0} times the exceedances that the Weibull expects. Above that there are too few storms to tell. {Caveats(site.Threshold)}" : (Prose)Caveats(site.Threshold));
        Answer("fifty", "50-year wind", site.Levels, levels => $"{Fifty(levels).Speed:0.0} m/s", levels =>
            $"With {level} confidence {Fifty(levels).Lower:0.0} to {Fifty(levels).Upper:0.0} m/s, from {site.Extremes.Value.SampleCount} {(site.Extremes.Value.Threshold is null ? "annual maxima" : "storms")}. "
            + $"It has the averaging time and height of the record, and is an estimate, not a code value. {Caveats(site.Levels)}");
        html.Markup("</dl>\n");
    }

    private static ReturnLevel Fifty(List<ReturnLevel> levels) => levels.Single(level => level.Period == 50);

    private static string Caveats<T>(Outcome<T> part) where T : class => string.Join(' ', part.Warnings);

    /// <summary>A short record can agree with any Weibull, so it gets no grade.</summary>
    private Prose Suitability(WeibullFit fit) => fit.SampleCount < 500 || site.CircularNormal.Result?.EffectiveSampleCount < 30 ? "Too little data to say"
        : fit is { MaxDifference: < 0.03, PowerError: > -3 and < 3 } ? (site.Threshold.Result?.Threshold is null ? "Yes" : "Yes, but not its tail")
        : fit is { MaxDifference: < 0.06, PowerError: > -10 and < 10 } ? "Only roughly"
        : "No";

    private static string Origin(DensitySource source) => source switch
    {
        DensitySource.Records => "from the records' temperature and pressure",
        DensitySource.Elevation => "from the elevation",
        DensitySource.AirDensity => "as given",
        _ => "the standard value",
    };

    private Prose Record(WindSummary summary)
    {
        List<string> biases = [];
        Wind.WarnOfSeasonalBias([site.Sample], Feedback.None.WarningTo(biases.Add));
        return $"{(summary.SampleCount is { } count ? "From " + Prose.Count(count, "record") : "From a frequency table")}{(summary.Start is null ? "" : Prose.Of($", {summary.Start:d MMMM yyyy} to {summary.End:d MMMM yyyy}"))}. "
            + $"It is calm {summary.CalmFraction:0.0%} of the time{(summary.PrevailingDirection is { } from ? $", and blows most often from the {Compass.Point(from)}" : "")}. {string.Join(' ', biases)}";
    }

    private void Answer<T>(string id, string question, Outcome<T> part, Func<T, Prose> headline, Func<T, Prose> detail) where T : class
    {
        html.Markup($"<div data-answer=\"{id}\">").Element("dt", question).Markup("<dd>");
        if (part.Result is { } result)
            html.Element("strong", headline(result)).Element("p", detail(result));
        else
            html.Element("strong class=\"none\"", "Not available").Element("p", part.Reason!);
        html.Markup("</dd></div>\n");
    }
}
