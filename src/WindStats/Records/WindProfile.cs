namespace WindStats.Records;

/// <summary>The course of a record through the day, the year and the years.</summary>
/// <param name="ByMonth">The mean speed in each calendar month.</param>
/// <param name="ByHour">The mean speed in each hour of the day.</param>
/// <param name="Coverage">The share of each month's time steps that have a record.</param>
internal sealed record WindProfile(double?[] ByMonth, double?[] ByHour, List<(int Year, int Month, double Share)> Coverage)
{
    public static WindProfile Of(Sample sample)
    {
        var rows = sample.RequireTimeline("A chart over time").Rows;
        var ticks = rows.Ticks;
        List<(int, int, double)> coverage = [];
        foreach (var year in TimeSteps.Years(ticks, 1))
        {
            for (int first = year.First, end; first < year.End; first = end)
            {
                int month = new DateTime(ticks[first]).Month;
                var start = new DateTime(year.Year, month, 1);
                long next = start.AddMonths(1).Ticks;
                for (end = first; end < year.End && ticks[end] < next;)
                    end++;
                coverage.Add(
                    (year.Year, month, Math.Min(1, TimeSteps.Observed(ticks[first..end], year.Interval) / (next - start.Ticks)))
                );
            }
        }
        return new(MeansBy(rows, 12, time => time.Month - 1), MeansBy(rows, 24, time => time.Hour), coverage);
    }

    public static double?[] MeansBy(RowBuffer rows, int groups, Func<DateTime, int> group)
    {
        var sums = new (double Speed, int Count)[groups];
        for (int i = 0; i < rows.Length; i++)
        {
            ref var sum = ref sums[group(new(rows.Ticks[i]))];
            sum.Speed += rows.Speeds[i];
            sum.Count++;
        }
        return [.. sums.Select(sum => Row.Known(sum.Speed / sum.Count))];
    }
}
