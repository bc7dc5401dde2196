using WindStats.Records;

namespace WindStats.Quality;

/// <summary>Sorts a series, drops its repeated stamps and chosen faults, and averages it to a longer step.</summary>
internal sealed record RecordRepair(FindingKind[] Remove, TimeSpan? Average = null, double MinimumCoverage = 0.8)
{
    private static readonly FindingKind[] Removable =
    [
        FindingKind.Duplicate,
        FindingKind.Unordered,
        FindingKind.StuckSpeed,
        FindingKind.StuckDirection,
        FindingKind.Spike,
        FindingKind.SensorFloor,
    ];

    public void Validate()
    {
        if (Remove.Except(Removable).ToList() is [var kind, ..])
            throw new WindStatsException(
                Fault.InvalidArgument,
                $"A {kind} is not something that can be removed. -Remove takes: {Prose.List(Removable)}."
            );
        if (Average < TimeSpan.FromSeconds(1))
            throw new WindStatsException(
                Fault.InvalidArgument,
                "-Average is a time span of a second or more, such as '1h' or '01:00:00'."
            );
    }

    public WindSeries Run(WindSeries series, Feedback feedback)
    {
        List<string> done = [];
        if (!series.Rows.Ticks.IsEmpty || Average is not null)
        {
            new Sample(series).RequireTimeline(Average is null ? "Sorting" : "Averaging");
            int[] order = series.TimeOrder((a, b) => a.CompareTo(b));
            var ticks = series.Rows.Ticks.ToArray();
            int[] firsts = [.. order.Where((row, i) => i == 0 || ticks[row] != ticks[order[i - 1]])];
            Say(series.Length - firsts.Length, "removed {0} with a repeated time stamp");
            series = series.Take(firsts);
        }

        var faults = SensorChecks
            .Of(series.Rows, feedback)
            .Where(fault => Remove.Contains(fault.Finding.Kind))
            .SelectMany(fault => fault.Rows, (fault, row) => (fault.Finding.Kind, Row: row))
            .ToLookup(pair => pair.Kind, pair => pair.Row);
        HashSet<int> undirected = [.. faults[FindingKind.StuckDirection]],
            dropped = [.. faults[FindingKind.StuckSpeed], .. faults[FindingKind.Spike]];
        Say(faults[FindingKind.StuckSpeed].Count(), "removed {0} from a stuck cup");
        Say(faults[FindingKind.Spike].Count(), "removed {0} with a spike");
        Say(undirected.Count, "cleared the direction of {0} from a stuck vane");
        series = series
            .Map((row, i) => undirected.Contains(i) ? row with { Direction = double.NaN } : row)
            .Take([.. Enumerable.Range(0, series.Length).Where(i => !dropped.Contains(i))]);

        if (Remove.Contains(FindingKind.SensorFloor) && ReadingChecks.Floor(SpeedTable.Of(series.Rows.Speeds)) is var (floor, _))
        {
            Say(
                series.Where(row => row.Speed > 0 && row.Speed <= floor + SpeedTally.Sameness).Length,
                "set {0} at the sensor's floor to calm"
            );
            series = series.CalmUpTo(floor);
        }
        if (Average is { } step && series.Length > 0)
        {
            (series, int leftOut) = Averaging.Of(series, step, MinimumCoverage);
            Say(leftOut, Prose.Of($"removed {{0}} in periods with under {MinimumCoverage:0%} coverage"));
        }
        if (done.Count > 0)
            feedback.Warn($"The repair {string.Join("; ", done)}.");
        return series;

        void Say(int count, string what)
        {
            if (count > 0)
                done.Add(what.Replace("{0}", Prose.Count(count, "record"), StringComparison.Ordinal));
        }
    }
}
