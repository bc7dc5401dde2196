using System.Runtime.InteropServices;

namespace WindStats.Records;

/// <summary>How often a record was sampled, and how much time its samples stand for. Times must be in order.</summary>
internal static class TimeSteps
{
    public const double HoursPerYear = 8766;

    public const double TicksPerYear = HoursPerYear * TimeSpan.TicksPerHour;

    /// <summary>The commonest step between distinct times, in ticks; 0 where there is only one time.</summary>
    public static long Interval(ReadOnlySpan<long> ticks) => CommonestStep(ticks).Step;

    /// <summary>Distinct time steps × interval, in ticks. Gaps add nothing, and neither do extra reports within a step.</summary>
    public static double Observed(ReadOnlySpan<long> ticks) => Years(ticks, 1).Sum(year => year.Observed);

    /// <summary>The rows and the observed time of each year that has any rows.</summary>
    public static List<ObservedYear> Years(ReadOnlySpan<long> ticks, int startMonth)
    {
        List<ObservedYear> years = [];
        long usual = Interval(ticks);
        for (int first = 0, end; first < ticks.Length; first = end)
        {
            var time = new DateTime(ticks[first]);
            var start = new DateTime(time.Month >= startMonth ? time.Year : time.Year - 1, startMonth, 1);
            long next = start.AddYears(1).Ticks;
            for (end = first; end < ticks.Length && ticks[end] < next;)
                end++;
            long interval = IntervalOfYear(ticks[first..end], usual);
            years.Add(new(start.Year, first, end, interval, Observed(ticks[first..end], interval), next - start.Ticks));
        }
        return years;
    }

    /// <summary>Stations move between standard reporting steps over the decades; that is no loss of coverage.</summary>
    private static long IntervalOfYear(ReadOnlySpan<long> ticks, long usual)
    {
        var (step, count) = CommonestStep(ticks);
        bool isStandard = step is <= TimeSpan.TicksPerHour or 3 * TimeSpan.TicksPerHour or 6 * TimeSpan.TicksPerHour;
        return isStandard && count >= 100 ? step : usual;
    }

    public static double Observed(ReadOnlySpan<long> ticks, long interval)
    {
        // The slots are centred on the first stamp's rhythm, so that a clock's jitter does not move a stamp to its neighbour's.
        int slots = 0;
        for (long i = 0, end = long.MinValue; i < ticks.Length && interval > 0; i++)
        {
            long offset = ticks[(int)i] - ticks[0] + (interval / 2);
            if (offset >= end)
            {
                slots++;
                end = ((offset / interval) + 1) * interval;
            }
        }
        return (double)slots * interval;
    }

    private static (long Step, int Count) CommonestStep(ReadOnlySpan<long> ticks)
    {
        Dictionary<long, int> counts = [];
        for (int i = 1; i < ticks.Length; i++)
        {
            if (ticks[i] > ticks[i - 1])
                CollectionsMarshal.GetValueRefOrAddDefault(counts, ticks[i] - ticks[i - 1], out _)++;
        }
        return counts
            .Select(pair => (Step: pair.Key, Count: pair.Value))
            .DefaultIfEmpty()
            .MaxBy(pair => (pair.Count, -pair.Step));
    }
}

/// <summary>One year of a record: its rows from First up to End, and the ticks that they cover out of its Length.</summary>
internal readonly record struct ObservedYear(int Year, int First, int End, long Interval, double Observed, long Length)
{
    public double Coverage => Math.Min(1, Observed / Length);
}
