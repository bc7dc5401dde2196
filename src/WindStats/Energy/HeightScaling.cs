using WindStats.Records;

namespace WindStats.Energy;

/// <summary>Moves a wind to another height by the power law or the log law.</summary>
/// <param name="Height">The new height, in m.</param>
/// <param name="FromHeight">The height to start from, where the data does not say or has several.</param>
/// <param name="Exponent">α of the power law.</param>
/// <param name="RoughnessLength">z₀ of the log law, in m.</param>
/// <param name="Shears">Measured exponents, for one or more stations and groups.</param>
internal sealed record HeightScaling(
    double Height,
    double? FromHeight,
    double? Exponent,
    double? RoughnessLength,
    WindShear[] Shears
)
{
    /// <summary>Of each station, only what is at the height to start from: the nearest, or at a tie the higher.</summary>
    public IEnumerable<T> Nearest<T>(IEnumerable<T> items, Func<T, SiteLabel> label) =>
        items
            .GroupBy(item => label(item).Station)
            .SelectMany(station =>
                station
                    .GroupBy(item => label(item).Height)
                    .OrderBy(level => Math.Abs((level.Key ?? FromHeight ?? double.MaxValue) - (FromHeight ?? Height)))
                    .ThenByDescending(level => level.Key)
                    .First()
            );

    public WindSeries Apply(WindSeries series, Feedback feedback)
    {
        double from = Source(series.Height, feedback);
        var shears = ShearsOf(series.Station);
        double[] factors = new double[series.Length];
        factors.AsSpan().Fill(Factor(from, shears.FirstOrDefault()?.OverallExponent));
        if (shears is [{ Grouping.By.Length: > 0 } first, ..])
        {
            int matched = 0;
            foreach (var (_, name, rows) in first.Grouping.Split(series, feedback.Quiet))
            {
                if (Array.Find(shears, shear => shear.Group == name) is not { } shear)
                    continue;
                rows.ForEach(row => factors[row] = Factor(from, shear.Exponent));
                matched += rows.Count(row => series.Rows.Speeds[row] > 0);
            }
            if (series.Length - series.Rows.Speeds.Count(0.0) - matched is var others and > 0)
                feedback.Warn($"Used the overall exponent for {Prose.Count(others, "record")} in none of the shear's groups.");
        }

        // Turbulence changes little with height, so the deviation stays and a gust keeps its lead over the mean.
        return series.Map(
            (row, i) => row with { Speed = row.Speed * factors[i], Gust = row.Gust + (row.Speed * (factors[i] - 1)) },
            Height
        );
    }

    public SpeedDistribution Apply(SpeedDistribution distribution, Feedback feedback)
    {
        var shears = ShearsOf(distribution.Station);
        var shear = shears is [{ Group: null } overall]
            ? overall
            : Array.Find(shears, shear => shear.Group == distribution.Group);
        if (shear is null && shears.Length > 0)
            throw new WindStatsException(
                Fault.InvalidArgument,
                "The shear is by group, and none of its groups is this fit's. "
                    + "Use the same -GroupBy for both, or scale the records before fitting."
            );
        double factor = Factor(Source(distribution.Height, feedback), shear?.Exponent);
        return distribution.Stretched(factor) with { Height = Height, Observed = distribution.Observed?.Scaled(factor, Height) };
    }

    private double Source(double? own, Feedback feedback)
    {
        if (FromHeight is { } given && own is { } stated && Math.Abs(given - stated) > 0.05)
            feedback.Warn($"The data says it is at {stated} m, but it was scaled from {given} m because of -FromHeight.");
        return (FromHeight ?? own) is > 0 and var from
            ? from
            : throw new WindStatsException(
                Fault.UnknownHeight,
                "The height of this wind is unknown. Give it with -FromHeight, or with Import-WindRecord -Height."
            );
    }

    /// <summary>The station's own shear; or the only station's, which is how a mast's shear is lent to another site.</summary>
    private WindShear[] ShearsOf(string? station) =>
        Array.FindAll(Shears, shear => shear.Station == station) is { Length: > 0 } own ? own
        : Shears.DistinctBy(shear => shear.Station).Count() <= 1 ? Shears
        : throw new WindStatsException(
            Fault.InvalidArgument,
            "-Shear holds several stations, and this is none of them. Give one shear, or -Exponent."
        );

    private double Factor(double from, double? measured) =>
        RoughnessLength is not { } z0 ? Math.Pow(Height / from, Exponent ?? measured!.Value)
        : Math.Min(from, Height) > z0 ? Math.Log(Height / z0) / Math.Log(from / z0)
        : throw new WindStatsException(
            Fault.InvalidArgument,
            $"The log law holds only above the roughness length. Give a -RoughnessLength below {Math.Min(from, Height)} m."
        );
}
