using WindStats.Records;

namespace WindStats;

/// <summary>A record at a glance. Speeds are in m/s and directions in degrees.</summary>
public sealed record WindSummary : WindResult
{
    /// <summary>Below this many m/s a cup's own inertia and offset dominate the turbulence intensity.</summary>
    private const double TurbulenceFloor = 3;

    internal WindSummary() { }

    public DateTime? Start { get; internal init; }

    public DateTime? End { get; internal init; }

    /// <summary>The commonest time step.</summary>
    public TimeSpan? Interval { get; internal init; }

    /// <summary>
    /// The share of the time steps from Start to End that have a record; null for a season, month, hour or sector.
    /// </summary>
    public double? Coverage { get; internal init; }

    public double MeanSpeed { get; internal init; }

    /// <summary>The mean over the calendar months that have data, each with the same weight.</summary>
    public double? MeanOfMonthlyMeans { get; internal init; }

    public double MaximumSpeed { get; internal init; }

    public double CalmFraction { get; internal init; }

    /// <summary>The usual step between readings; null where the speeds are not rounded.</summary>
    public double? Resolution { get; internal init; }

    /// <summary>The direction that the wind most often comes from.</summary>
    public double? PrevailingDirection { get; internal init; }

    /// <summary>The mean of deviation over speed, above 3 m/s.</summary>
    public double? TurbulenceIntensity { get; internal init; }

    /// <summary>The same between 14.5 and 15.5 m/s, where turbine classes are defined.</summary>
    public double? TurbulenceIntensity15 { get; internal init; }

    internal static WindSummary Of(Sample sample)
    {
        var table = sample.Table;
        var rows = sample.Series?.Rows ?? new();
        var summary = new WindSummary
        {
            Label = sample.Label,
            SampleCount = table.SampleCount,
            MeanSpeed = table.Mean(speed => speed),
            MaximumSpeed = table.Maximum,
            CalmFraction = table.CalmFraction,
            Resolution = table.Resolution,
            PrevailingDirection = sample.Frequency is { } frequency
                ? BusiestSector(frequency)
                : CommonestDirection(rows.Directions),
            TurbulenceIntensity = Turbulence(rows, speed => speed > TurbulenceFloor),
            TurbulenceIntensity15 = Turbulence(rows, speed => speed is >= 14.5 and < 15.5),
        };
        if ((sample.Timeline ?? sample.Series?.Timed().InTimeOrder()) is not { HasTimes: true, Rows: var timed })
            return summary;

        long interval = TimeSteps.Interval((sample.Whole?.Value.Timeline?.Rows ?? timed).Ticks);
        return summary with
        {
            Start = new(timed.Ticks[0]),
            End = new(timed.Ticks[^1]),
            Interval = interval > 0 ? new(interval) : null,
            Coverage =
                interval > 0 && sample.Whole is null
                    ? Math.Min(1, TimeSteps.Observed(timed.Ticks) / (timed.Ticks[^1] - timed.Ticks[0] + interval))
                    : null,
            MeanOfMonthlyMeans = WindProfile.MeansBy(timed, 12, time => time.Month - 1).Average(),
        };
    }

    private static double? Turbulence(RowBuffer rows, Func<double, bool> includes) =>
        Enumerable
            .Range(0, rows.Deviations.Length)
            .Where(i => includes(rows.Speeds[i]))
            .Average(i => Row.Known(rows.Deviations[i] / rows.Speeds[i]));

    private static double? BusiestSector(WindFrequency table) =>
        table.HasDirections()
            ? table.Centre(Enumerable.Range(0, table.Sectors).MaxBy(sector => table.Counts[sector].Sum()))
            : null;

    /// <summary>The peak of the directions under a bell of about 15°, which unlike a sector turns with the data.</summary>
    private static double? CommonestDirection(ReadOnlySpan<double> directions)
    {
        const double Concentration = 15;
        double[] halfDegrees = new double[720];
        foreach (double direction in directions)
        {
            if (!double.IsNaN(direction))
                halfDegrees[(int)((2 * direction) + 0.5) % 720]++;
        }
        double[] bell =
        [
            .. Enumerable.Range(0, 720).Select(i => Math.Exp(Concentration * (Math.Cos(i * Compass.Radian / 2) - 1))),
        ];
        int[] seen = [.. Enumerable.Range(0, 720).Where(i => halfDegrees[i] > 0)];
        return seen.Length == 0
            ? null
            : Enumerable.Range(0, 720).MaxBy(peak => seen.Sum(i => halfDegrees[i] * bell[(i - peak + 720) % 720])) / 2.0;
    }
}
