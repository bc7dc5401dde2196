namespace WindStats.Records;

/// <summary>The observations of one station, height and group: what an analysis works on and a fit remembers.</summary>
internal sealed class Sample
{
    private WindSeries? _timeline;

    public Sample() { }

    public Sample(WindSeries series, double calmThreshold = 0, string? group = null)
    {
        Series = series;
        CalmThreshold = calmThreshold;
        Label = series.Label with { Group = group };
    }

    public SiteLabel Label { get; init; }

    /// <summary>The rows in the order they came; null for a frequency table, a saved fit or a very long stream.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public WindSeries? Series { get; init; }

    [System.Text.Json.Serialization.JsonIgnore]
    public WindFrequency? Frequency { get; init; }

    /// <summary>For a season, month, hour or sector: the unbroken record that it was picked from.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Lazy<Sample>? Whole { get; init; }

    public double CalmThreshold { get; init; }

    /// <summary>This group's part of all the observations of its station and height.</summary>
    public double Share { get; init; } = 1;

    public SpeedTable Table
    {
        get => field ??= SpeedTable.Of(Series!.Rows.Speeds, CalmThreshold);
        init;
    }

    public MonthsAndAir Climate
    {
        get => field ??= Series is null ? new() : MonthsAndAir.Of(Series.Rows);
        init;
    }

    /// <summary>The rows in time order; null unless all of them have a time.</summary>
    public WindSeries? Timeline => _timeline ??= Series is { HasTimes: true } ? Series.InTimeOrder() : null;

    /// <summary>The rows, for an analysis that a table of speeds cannot serve.</summary>
    public WindSeries RequireSeries(string purpose) =>
        Series
        ?? throw new WindStatsException(
            Fault.RecordsNeeded,
            Table.BinEdges is not null
                ? (Prose)$"{purpose} needs the records themselves, and a frequency table does not hold them. Pipe in the records."
                : $"{purpose} needs the records themselves, which a saved fit, "
                    + $"or a fit of over {SampleCollector.StreamRows:N0} piped records, "
                    + $"no longer holds. Pipe in the records, or a series from Import-WindRecord -AsSeries."
        );

    public WindSeries RequireTimeline(string purpose)
    {
        int untimed = RequireSeries(purpose).Length - Series!.Timed().Length;
        return Timeline
            ?? throw new WindStatsException(
                Fault.NoTimestamps,
                $"{purpose} needs timestamps, and {(untimed == Series.Length ? "these records have none" : $"they are missing on {Prose.Count(untimed, "record")}")}. Name the column with Import-WindRecord -TimeColumn."
            );
    }

    public Sample Scaled(double factor, double height) =>
        new()
        {
            Label = Label with { Height = height },
            Series = Series?.Map((row, _) => row with { Speed = row.Speed * factor }, height),
            CalmThreshold = CalmThreshold * factor,
            Share = Share,
            Table = Table.Scaled(factor),
            Climate = Climate,
        };
}
