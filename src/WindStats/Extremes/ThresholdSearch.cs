using WindStats.Records;
using WindStats.Weibull;

namespace WindStats.Extremes;

/// <summary>Finds where a Weibull stops holding, and fits the tail above it.</summary>
internal sealed record ThresholdSearch(
    ThresholdMethod Method = ThresholdMethod.Departure,
    double Tolerance = 1.25,
    TimeSpan? Separation = null
)
{
    private const int FewestExceedances = 10;

    public ExtremeThreshold Run(Sample sample, WeibullFit? given, Feedback feedback)
    {
        sample.Table.RequireSpread();
        var fit = given ?? WeibullFitter.Fit(sample, new(), feedback);
        var (table, separation) = (sample.Table, Separation ?? StormFinder.DefaultSeparation);
        if (!table.IsCounted)
            throw new WindStatsException(
                Fault.RecordsNeeded,
                "This table holds shares, not counts, so its tail cannot be tested. Pipe in the records."
            );

        var (threshold, tail, testedUpTo) =
            Method == ThresholdMethod.Chauvenet
                ? (fit.Location + (fit.Scale * Math.Pow(Math.Log(2 * table.Moving), 1 / fit.Shape)), TailKind.None, table.Maximum)
                : TailDeparture.Find(sample, fit, Math.Log(Tolerance), separation, feedback);
        var result = new ExtremeThreshold
        {
            Label = sample.Label,
            SampleCount = table.SampleCount,
            Observed = sample,
            Body = fit with { Observed = null },
            Method = Method,
            Threshold = threshold,
            Tail = tail,
            TestedUpTo = testedUpTo,
            TailRatio =
                Method == ThresholdMethod.Departure && testedUpTo is { } top
                    ? (1 - table.ShareUpTo(top)) / Math.Max(fit.Exceedance(top), 1e-300)
                    : null,
        };
        if (result.HintsAtHeavierTail)
        {
            feedback.Warn(
                $"There are {result.TailRatio:0.0} times the expected exceedances of {testedUpTo:0.#} m/s, "
                    + $"but too few storms to rule out chance. "
                    + $"No tail was spliced, so this distribution may well understate strong winds."
            );
        }
        if (threshold is not { } speed)
            return result;

        int first = Array.FindIndex(table.Speeds, recorded => recorded > speed);
        double count = first < 0 ? 0 : table.Counts.Skip(first).Sum();
        int? storms = sample.Timeline?.Rows is { } rows ? new StormFinder(rows, separation).Above(speed).Count : null;
        result = result with
        {
            ExceedanceCount = (long)Math.Round(count),
            ExpectedCount = table.Total * fit.Exceedance(speed),
            StormCount = storms,
        };

        // Where half an event is expected, three or more happen by chance in 1.4% of records.
        if (Method == ThresholdMethod.Chauvenet && (storms ?? count) >= 3)
            result = result with { Tail = TailKind.Heavier };
        if (count < FewestExceedances)
            return result;
        var (scale, shape) = ParetoTail.Fit(table, first, speed);
        return result with { TailFraction = count / table.Total, TailScale = scale, TailShape = shape };
    }
}
