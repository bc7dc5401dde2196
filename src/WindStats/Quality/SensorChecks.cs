using System.Runtime.InteropServices;
using WindStats.Records;

namespace WindStats.Quality;

/// <summary>Stuck cups, stuck vanes and spikes, each with the rows that it concerns. Rows must be in time order.</summary>
internal static class SensorChecks
{
    private const int ShortestStuck = 12;

    public static IEnumerable<(WindFinding Finding, int[] Rows)> Of(RowBuffer rows, Feedback feedback)
    {
        var table = SpeedTable.Of(rows.Speeds);
        double lowest = table.Speeds.FirstOrDefault();
        int[] all = [.. Enumerable.Range(0, rows.Length)];

        // Real calms can last, and a cup at rest reads its offset, so the lowest readings get two days' grace.
        foreach (
            int[] run in Stuck(rows, feedback.Checked(all), i => rows.Speeds[i], speed => speed <= Math.Min(lowest, 1) ? 48 : 2)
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
        foreach (int[] run in Stuck(rows, feedback.Checked(driven), i => rows.Directions[i], _ => 3))
            yield return Fault(
                FindingKind.StuckDirection,
                run,
                rows.Directions[run[0]],
                $"The direction stays at {rows.Directions[run[0]]:0.#}° for {run.Length:N0} records: "
                    + $"a stuck or iced vane. Clear it with Repair-WindRecord -Remove StuckDirection."
            );

        foreach (int i in Spikes(rows, feedback.Checked(table)))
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

    /// <summary>
    /// Runs far longer than the record's own habit of repeating a reading explains. Whole-number readings repeat often,
    /// so they need a much longer run than fine ones.
    /// </summary>
    private static IEnumerable<int[]> Stuck(
        RowBuffer rows,
        int[] among,
        Func<int, double> reading,
        Func<double, double> fewestHours
    )
    {
        List<(double Value, int Start, int Length)> suspects = [];
        Dictionary<double, (double Runs, double Repeats)> habits = [];
        (double Runs, double Repeats) overall = (1, 0.1);
        for (int start = 0, end; start < among.Length; start = end)
        {
            double value = reading(among[start]);
            for (end = start + 1; end < among.Length && reading(among[end]) == value;)
                end++;
            if (end - start >= ShortestStuck)
                suspects.Add((value, start, end - start));

            // A long run counts only as a fairly long one, so that a fault does not excuse itself.
            int repeats = Math.Min(end - start, ShortestStuck) - 1;
            ref var habit = ref CollectionsMarshal.GetValueRefOrAddDefault(habits, value, out _);
            (habit, overall) = ((habit.Runs + 1, habit.Repeats + repeats), (overall.Runs + 1, overall.Repeats + repeats));
        }

        foreach (var (value, start, length) in suspects)
        {
            double repeats = Math.Max(Chance(habits[value]), Chance(overall)),
                longestByChance = Math.Log(Math.Max(among.Length, 1000)) / -Math.Log(repeats);
            double hours = rows.Ticks.IsEmpty
                ? length
                : (double)(rows.Ticks[among[start + length - 1]] - rows.Ticks[among[start]]) / TimeSpan.TicksPerHour;
            if (
                (length > 3 * longestByChance && hours >= fewestHours(value))
                || (length == rows.Length && length >= 2 * ShortestStuck)
            )
                yield return among[start..(start + length)];
        }

        // Leaves out the suspect's own run.
        static double Chance((double Runs, double Repeats) habit) =>
            Math.Max(0.01, (habit.Repeats - (ShortestStuck - 1)) / (habit.Runs + habit.Repeats - ShortestStuck + 10));
    }

    /// <summary>
    /// Single readings well above the record's usual winds, at least twice both neighbours, and above them by 10 m/s and by
    /// six typical steps.
    /// </summary>
    private static IEnumerable<int> Spikes(RowBuffer rows, SpeedTable table)
    {
        if (rows.Length < 5)
            return [];
        int stride = 1 + (rows.Length / 100_000);
        double[] steps =
        [
            .. Enumerable
                .Range(0, (rows.Length - 1) / stride)
                .Select(i => Math.Abs(rows.Speeds[(i * stride) + 1] - rows.Speeds[i * stride]))
                .Order(),
        ];
        double limit = Math.Max(10, 6 * steps[steps.Length * 2 / 3]),
            rare = Math.Max(limit, 1.5 * table.Quantile(rows.Length < 100 ? 0.5 : 0.9));
        long near = 3 * TimeSteps.Interval(rows.Ticks);
        return Enumerable
            .Range(0, rows.Length)
            .Where(i =>
                rows.Speeds[i] > rare
                && double.MaxNumber(Neighbour(i, i - 1), Neighbour(i, i + 1)) is var beside
                && rows.Speeds[i] > Math.Max(2 * beside, beside + limit)
            );

        double Neighbour(int row, int other) =>
            other >= 0 && other < rows.Length && Math.Abs(rows[other].Ticks - rows[row].Ticks) <= near
                ? rows.Speeds[other]
                : double.NaN;
    }
}
