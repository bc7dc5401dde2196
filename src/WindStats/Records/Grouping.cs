using System.Globalization;

namespace WindStats.Records;

/// <summary>Splits a series by time, direction or file. Groups come in their natural order.</summary>
internal sealed record Grouping
{
    /// <summary>The name of the group of rows that have no direction, or no file.</summary>
    public const string Unknown = "None";

    private static readonly string[] Seasons = ["DJF", "MAM", "JJA", "SON"];

    public WindGroup[] By { get; init; } = [];

    public int SectorCount { get; init; } = 12;

    /// <summary>Whether calm and variable winds form a sector of their own, so that the groups add up to the whole.</summary>
    public bool KeepsUndirected { get; init; }

    public static int SeasonOf(int month) => month % 12 / 3;

    public static string SectorName(double centre) => centre.ToString("0.##", CultureInfo.InvariantCulture);

    /// <summary>The rows of each group. The key sorts groups in their natural order.</summary>
    public List<(string Key, string Name, List<int> Rows)> Split(WindSeries series, Feedback feedback)
    {
        List<(string Key, string Name, List<int> Rows)> groups = [("", "", [.. Enumerable.Range(0, series.Length)])];
        foreach (var by in By.Distinct())
        {
            var (code, name) = Classifier(by, series, feedback);
            groups =
            [
                .. groups.SelectMany(group =>
                    group
                        .Rows.GroupBy(code)
                        .Where(part => part.Key >= 0)
                        .Select(part =>
                            (
                                Prose.Of(
                                    $"{group.Key}{(by == WindGroup.Source ? name(part.Key) : part.Key.ToString("D5", CultureInfo.InvariantCulture))}\0"
                                ),
                                $"{group.Name} {name(part.Key)}".TrimStart(),
                                part.ToList()
                            )
                        )
                ),
            ];
            feedback.Token.ThrowIfCancellationRequested();
        }
        return [.. groups.OrderBy(group => group.Key, StringComparer.Ordinal)];
    }

    private (Func<int, int> Code, Func<int, string> Name) Classifier(WindGroup by, WindSeries series, Feedback feedback)
    {
        if (by == WindGroup.Sector)
            return BySector(series, feedback);
        if (by == WindGroup.Source)
        {
            var files = series.Sources.Distinct().ToList();
            var codes = Enumerable.Range(0, files.Count).ToDictionary(code => files[code] ?? "");
            return (row => codes[series.SourceOf(row) ?? ""], code => files[code] ?? Unknown);
        }
        if (!series.HasTimes)
            throw new WindStatsException(
                Fault.NoTimestamps,
                $"-GroupBy {by} needs a time on every record. "
                    + $"Name the column with Import-WindRecord -TimeColumn, or leave the grouping out."
            );

        Func<DateTime, int> part = by switch
        {
            WindGroup.Year => time => time.Year,
            WindGroup.Season => time => SeasonOf(time.Month),
            WindGroup.Month => time => time.Month,
            _ => time => time.Hour,
        };
        return (
            row => part(new DateTime(series.Rows.Ticks[row])),
            code => by == WindGroup.Season ? Seasons[code] : Prose.Of($"{code}")
        );
    }

    private (Func<int, int>, Func<int, string>) BySector(WindSeries series, Feedback feedback)
    {
        var sectors = Sectors.For(SectorCount, series.Rows.Directions);
        int[] assigned = sectors.Assign(series.Rows);
        int undirected = assigned.AsSpan().Count(-1);
        if (undirected == series.Length)
            throw new WindStatsException(
                Fault.NoDirections,
                "-GroupBy Sector needs directions, and there are none. "
                    + "Name the column with Import-WindRecord -DirectionColumn."
            );
        if (undirected > 0 && !KeepsUndirected)
            feedback.Warn(
                $"The sectors leave out {Prose.Count(undirected, "record")} with no direction (calm, variable or missing)."
            );
        return (
            row => assigned[row] < 0 && KeepsUndirected ? SectorCount : assigned[row],
            code => code == SectorCount ? Unknown : SectorName(sectors.Centre(code))
        );
    }
}
