namespace WindStats;

/// <summary>A run of speeds above a threshold: the row of its peak, and how many rows it has.</summary>
internal readonly record struct Storm(int Peak, int Length);

/// <summary>Finds storms in rows that are in time order. Runs less than the separation apart are one storm.</summary>
internal static class Storms
{
    public static readonly TimeSpan DefaultSeparation = TimeSpan.FromHours(48);

    /// <summary>The rows above a speed, out of all rows or out of some that are known to hold them.</summary>
    public static int[] RowsAbove(RowBuffer rows, double threshold, int[]? among = null)
    {
        List<int> above = [];
        var speeds = rows.Speeds;
        for (int i = 0; i < (among?.Length ?? speeds.Length); i++)
        {
            if (speeds[among?[i] ?? i] > threshold + SpeedTally.Sameness)
                above.Add(among?[i] ?? i);
        }
        return [.. above];
    }

    public static List<Storm> Of(RowBuffer rows, int[] above, TimeSpan separation)
    {
        List<Storm> storms = [];
        var speeds = rows.Speeds;
        var ticks = rows.Ticks;

        // Successive steps are one run, however short the separation.
        long apart = Math.Max(separation.Ticks, TimeSteps.Interval(ticks[..Math.Min(ticks.Length, 1000)]) + 1);
        for (int first = 0, end; first < above.Length; first = end)
        {
            int peak = above[first];
            for (end = first + 1; end < above.Length && ticks[above[end]] - ticks[above[end - 1]] < apart; end++)
                peak = speeds[above[end]] > speeds[peak] ? above[end] : peak;
            storms.Add(new(peak, end - first));
        }
        return storms;
    }
}
