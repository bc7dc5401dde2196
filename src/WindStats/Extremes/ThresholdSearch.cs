using WindStats.Numerics;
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
        var (scale, shape) = ParetoTail(table, first, speed);
        return result with { TailFraction = count / table.Total, TailScale = scale, TailShape = shape };
    }

    /// <summary>
    /// The likelihood of the classes above the threshold, which unlike that of their speeds is not misled by rounding.
    /// </summary>
    private static (double Scale, double Shape) ParetoTail(SpeedTable table, int first, double threshold)
    {
        int stride = 1 + ((table.Top - first) / 1000);
        var classes = Enumerable
            .Range(first, table.Top + 1 - first)
            .Chunk(stride)
            .Select(run => (Edge: table.Edges[run[^1]], Count: run.Sum(i => table.Counts[i])))
            .ToList();
        double total = classes.Sum(part => part.Count),
            mean =
                Enumerable.Range(first, table.Length - first).Sum(i => table.Counts[i] * (table.Speeds[i] - threshold)) / total;

        // Two classes or fewer cannot settle a shape.
        if (classes.Count <= 2)
            return (mean, 0);
        double[] best = Solver
            .Minimum(
                p => p[1] is > -1 and < 1 ? Misfit(new(threshold, mean * Math.Exp(p[0]), p[1])) : double.PositiveInfinity,
                [0, 0],
                "the tail"
            )
            .At;
        return (mean * Math.Exp(best[0]), best[1]);

        double Misfit(Gev excess)
        {
            double sum = 0,
                lower = 1;
            foreach (var (edge, count) in classes)
            {
                double upper = Math.Exp(-excess.Variate(edge));
                sum -= count > 0 ? count * Math.Log(lower - upper) : 0;
                lower = upper;
            }
            return sum / total;
        }
    }
}
