using WindStats.Records;

namespace WindStats.Quality;

/// <summary>Stuck cups, stuck vanes and spikes, each with the rows that it concerns. Rows must be in time order.</summary>
internal static class SensorChecks
{
    public static IEnumerable<(WindFinding Finding, int[] Rows)> Of(RowBuffer rows, Feedback feedback)
    {
        var table = SpeedTable.Of(rows.Speeds);
        double lowest = table.Speeds.FirstOrDefault();
        int[] all = [.. Enumerable.Range(0, rows.Length)];

        // Real calms can last, and a cup at rest reads its offset, so the lowest readings get two days' grace.
        foreach (
            int[] run in StuckRuns.In(rows, feedback.Checked(all), i => rows.Speeds[i], speed => speed <= Math.Min(lowest, 1) ? 48 : 2)
        )
            yield return Fault(
                FindingKind.StuckSpeed,
                run,
                rows.Speeds[run[0]],
                $"The speed stays at {rows.Speeds[run[0]]:0.###} m/s for {run.Length:N0} records: "
                    + $"a stuck, iced or dead anemometer. Drop them with Repair-WindRecord -Remove StuckSpeed."
            );

        // A vane may rest in light air.
        int[] driven = Array.FindAll(all, i => rows.Speeds[i] > 1.5 && !double.IsNaN(rows[i].Direction));
        foreach (int[] run in StuckRuns.In(rows, feedback.Checked(driven), i => rows.Directions[i], _ => 3))
            yield return Fault(
                FindingKind.StuckDirection,
                run,
                rows.Directions[run[0]],
                $"The direction stays at {rows.Directions[run[0]]:0.#}° for {run.Length:N0} records: "
                    + $"a stuck or iced vane. Clear it with Repair-WindRecord -Remove StuckDirection."
            );

        foreach (int i in Spikes.In(rows, feedback.Checked(table)))
            yield return Fault(
                FindingKind.Spike,
                [i],
                rows.Speeds[i],
                $"{rows.Speeds[i]:0.#} m/s stands alone, far above its neighbours. "
                    + $"Unless a squall is on record, drop it with Repair-WindRecord -Remove Spike."
            );

        (WindFinding, int[]) Fault(FindingKind kind, int[] run, double value, Prose advice) =>
            (new(kind, run.Length, rows[run[0]].Ticks, rows[run[^1]].Ticks, advice) { Value = value }, run);
    }
}
