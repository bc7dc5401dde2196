using WindStats.Records;

namespace WindStats.Distributions;

/// <summary>What power and durations are worked out from: the observations themselves, or a distribution.</summary>
internal sealed class WindBasis
{
    public WindBasis(Sample sample)
    {
        Sample = sample;
        Label = sample.Label;
        SampleCount = sample.Table.SampleCount;
    }

    public WindBasis(SpeedDistribution distribution)
    {
        Distribution = distribution;
        Sample = distribution.Observed;
        Label = distribution.Label;
        SampleCount = distribution.SampleCount;
    }

    public SpeedDistribution? Distribution { get; }

    /// <summary>The observations, or those that the distribution was fitted to.</summary>
    public Sample? Sample { get; }

    public SiteLabel Label { get; }

    public long? SampleCount { get; }

    public string Basis =>
        Distribution?.Name ?? (Sample!.Frequency is null && Sample.Table.BinEdges is null ? "Records" : "Table");

    /// <summary>
    /// The share of the time above one speed and up to another. A recorded speed stands for all that round to it.
    /// </summary>
    public double Between(double lowest, double? highest)
    {
        return Math.Max(0, (lowest > 0 ? Above(lowest) : 1) - (highest is { } speed ? Above(speed) : 0));

        double Above(double speed) => Distribution?.Exceedance(speed) ?? (1 - Sample!.Table.ShareUpTo(speed));
    }

    /// <summary>A figure for a year is biased unless the record covers the seasons about evenly.</summary>
    public static void WarnOfSeasonalBias(IEnumerable<Sample?> samples, Feedback feedback)
    {
        double[] months = samples
            .OfType<Sample>()
            .Select(sample => sample.Climate)
            .Aggregate(new MonthsAndAir(), (a, b) => a.Plus(b))
            .MonthCounts;
        double[] seasons =
        [
            .. Enumerable.Range(1, 12).GroupBy(Grouping.SeasonOf).Select(season => season.Sum(month => months[month - 1])),
        ];
        int covered = months.Count(count => count > 0.1 * months.Max());
        if (months.Sum() > 0 && covered < 12)
            feedback.Warn(
                $"The record covers only {covered} of the 12 calendar months, "
                    + $"so its annual figure is biased towards those seasons. Use whole years."
            );
        else if (seasons.Max() > 1.5 * seasons.Min())
            feedback.Warn(
                $"The record covers one season {seasons.Max() / seasons.Min():0.0} times as much as another, "
                    + $"so its annual figure is biased. Use whole years."
            );
    }
}
