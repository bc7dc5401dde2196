using WindStats.Records;

namespace WindStats.Quality;

/// <summary>Changes in how finely the speeds of a record were rounded.</summary>
internal static class ResolutionChanges
{
    private const int Stretch = 300;

    private const double Fine = ReadingChecks.Fine;

    /// <summary>Where the step between readings changes by much, and stays so for two stretches on either side.</summary>
    public static IEnumerable<WindFinding> In(RowBuffer rows)
    {
        var steps = Enumerable
            .Range(0, rows.Length / Stretch)
            .Select(i => (Row: i * Stretch, Table: SpeedTable.Of(rows.Speeds.Slice(i * Stretch, Stretch))))
            .Where(stretch => stretch.Table.Length >= 4)
            .Select(stretch =>
                (
                    stretch.Row,
                    Step: Math.Max(
                        Fine,
                        stretch
                            .Table.Speeds.Zip(stretch.Table.Speeds.Skip(1), (a, b) => b - a)
                            .Order()
                            .ElementAt(stretch.Table.Length / 8)
                    )
                )
            )
            .ToList();
        double? current = null;
        for (int i = 1; i < steps.Count; i++)
        {
            double step = steps[i].Step;
            if (Differ(step, steps[i - 1].Step, 1.25))
                continue;
            if (current is { } before && Differ(step, before, 1.75) && Math.Max(step, before) > 0.15)
            {
                var (from, to) = (rows[Math.Max(0, steps[i - 1].Row - Stretch)].Ticks, rows[steps[i].Row].Ticks);
                yield return new(
                    FindingKind.ResolutionChange,
                    rows.Length - steps[i - 1].Row,
                    from,
                    to,
                    $"The step between readings changes from {Name(before)} to {Name(step)} m/s about here, "
                        + $"which often marks a new instrument. "
                        + $"Fit the periods apart, or give -BinWidth {Math.Max(step, before):0.####}."
                )
                {
                    Value = Math.Max(step, before),
                };
            }
            current = step;
        }

        static bool Differ(double a, double b, double ratio) => Math.Max(a, b) > ratio * Math.Min(a, b);

        static string Name(double step) => step > Fine ? Prose.Of($"{step:0.##}") : Prose.Of($"under {Fine}");
    }
}
