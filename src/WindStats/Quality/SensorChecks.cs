using WindStats.Records;

namespace WindStats.Quality;

/// <summary>A finding, and the rows that it concerns.</summary>
internal readonly record struct SensorFault(WindFinding Finding, int[] Rows);

/// <summary>Stuck cups, stuck vanes and spikes. Rows must be in time order.</summary>
internal static class SensorChecks
{
    /// <summary>m/s. A vane may rest in lighter air.</summary>
    private const double SpeedThatTurnsVane = 1.5;

    public static IEnumerable<SensorFault> Of(RowBuffer rows, Feedback feedback)
    {
        var table = SpeedTable.Of(rows.Speeds);
        int[] all = [.. Enumerable.Range(0, rows.Length)];

        // Real calms can last, and a cup at rest reads its offset, so the lowest readings get two days' grace.
        double atRest = Math.Min(table.Speeds.FirstOrDefault(), 1);
        var cupRuns = StuckRuns.In(rows, feedback.Checked(all), i => rows.Speeds[i], speed => speed <= atRest ? 48 : 2);
        foreach (int[] run in cupRuns)
            yield return StuckCup(rows, run);

        int[] driven = Array.FindAll(all, i => rows.Speeds[i] > SpeedThatTurnsVane && !double.IsNaN(rows[i].Direction));
        var vaneRuns = StuckRuns.In(rows, feedback.Checked(driven), i => rows.Directions[i], fewestHours: _ => 3);
        foreach (int[] run in vaneRuns)
            yield return StuckVane(rows, run);

        foreach (int row in Spikes.In(rows, feedback.Checked(table)))
            yield return Spike(rows, row);
    }

    private static SensorFault StuckCup(RowBuffer rows, int[] run)
    {
        double speed = rows.Speeds[run[0]];
        Prose advice =
            $"The speed stays at {speed:0.###} m/s for {run.Length:N0} records: "
            + $"a stuck, iced or dead anemometer. Drop them with Repair-WindRecord -Remove StuckSpeed.";
        return FaultOver(rows, run, FindingKind.StuckSpeed, speed, advice);
    }

    private static SensorFault StuckVane(RowBuffer rows, int[] run)
    {
        double direction = rows.Directions[run[0]];
        Prose advice =
            $"The direction stays at {direction:0.#}° for {run.Length:N0} records: "
            + $"a stuck or iced vane. Clear it with Repair-WindRecord -Remove StuckDirection.";
        return FaultOver(rows, run, FindingKind.StuckDirection, direction, advice);
    }

    private static SensorFault Spike(RowBuffer rows, int row)
    {
        double speed = rows.Speeds[row];
        Prose advice =
            $"{speed:0.#} m/s stands alone, far above its neighbours. "
            + $"Unless a squall is on record, drop it with Repair-WindRecord -Remove Spike.";
        return FaultOver(rows, [row], FindingKind.Spike, speed, advice);
    }

    private static SensorFault FaultOver(RowBuffer rows, int[] run, FindingKind kind, double value, Prose advice)
    {
        var finding = new WindFinding(kind, run.Length, rows[run[0]].Ticks, rows[run[^1]].Ticks, advice) { Value = value };
        return new(finding, run);
    }
}
