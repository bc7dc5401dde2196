using System.Runtime.InteropServices;
using WindStats.Records;

namespace WindStats.Quality;

/// <summary>Finds where a cup or a vane keeps giving the same reading.</summary>
internal static class StuckRuns
{
    private const int ShortestStuck = 12;

    /// <summary>
    /// Runs far longer than the record's own habit of repeating a reading explains. Whole-number readings repeat often,
    /// so they need a much longer run than fine ones.
    /// </summary>
    public static IEnumerable<int[]> In(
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
}
