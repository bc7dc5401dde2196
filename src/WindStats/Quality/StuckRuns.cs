using System.Runtime.CompilerServices;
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
    /// <param name="rows">The whole record.</param>
    /// <param name="among">The rows to look at.</param>
    /// <param name="reading">The sensor's reading in a row.</param>
    /// <param name="fewestHours">How long a given reading must last to count as stuck.</param>
    public static IEnumerable<int[]> In(RowBuffer rows, int[] among, Func<int, double> reading, Func<double, double> fewestHours)
    {
        List<Run> suspects = [];
        Dictionary<double, Habit> habits = [];
        var overall = new Habit(Runs: 1, Repeats: 0.1);
        for (int start = 0; start < among.Length;)
        {
            var run = RunFrom(start, among, reading);
            if (run.Length >= ShortestStuck)
                suspects.Add(run);
            ref var habit = ref CollectionsMarshal.GetValueRefOrAddDefault(habits, run.Reading, out _);
            habit = habit.With(run);
            overall = overall.With(run);
            start = run.End;
        }

        foreach (var run in suspects)
        {
            double chance = Math.Max(habits[run.Reading].ChanceOfRepeat, overall.ChanceOfRepeat);
            double longestByChance = Math.Log(Math.Max(among.Length, 1000)) / -Math.Log(chance);
            bool isTooLong = run.Length > 3 * longestByChance && Hours(run, rows, among) >= fewestHours(run.Reading);
            bool fillsRecord = run.Length == rows.Length && run.Length >= 2 * ShortestStuck;
            if (isTooLong || fillsRecord)
                yield return among[run.Start..run.End];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Run RunFrom(int start, int[] among, Func<int, double> reading)
    {
        double value = reading(among[start]);
        int end = start + 1;
        while (end < among.Length && reading(among[end]) == value)
            end++;
        return new(value, start, end);
    }

    /// <summary>Without times, each row counts as an hour.</summary>
    private static double Hours(Run run, RowBuffer rows, int[] among)
    {
        if (rows.Ticks.IsEmpty)
            return run.Length;
        long ticks = rows.Ticks[among[run.End - 1]] - rows.Ticks[among[run.Start]];
        return (double)ticks / TimeSpan.TicksPerHour;
    }

    /// <summary>Equal readings from Start up to End, which are places among the rows that are looked at.</summary>
    private readonly record struct Run(double Reading, int Start, int End)
    {
        public int Length => End - Start;
    }

    /// <summary>How many runs there were, and how many of their readings repeated the one before.</summary>
    private readonly record struct Habit(double Runs, double Repeats)
    {
        /// <summary>Leaves out the suspect's own run.</summary>
        public double ChanceOfRepeat => Math.Max(0.01, (Repeats - (ShortestStuck - 1)) / (Runs + Repeats - ShortestStuck + 10));

        /// <summary>A long run counts only as a fairly long one, so that a fault does not excuse itself.</summary>
        public Habit With(Run run) => new(Runs + 1, Repeats + (Math.Min(run.Length, ShortestStuck) - 1));
    }
}
