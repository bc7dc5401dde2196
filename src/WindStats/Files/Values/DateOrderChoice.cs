namespace WindStats.Files;

/// <summary>Decides once, for a whole file, whether the day or the month comes first.</summary>
internal static class DateOrderChoice
{
    /// <summary>Reads stamps, each with the ticks of a separate clock if any, only until the order is settled.</summary>
    public static (DateOrder Order, string Reason) Of(IEnumerable<(TimeStamp Stamp, long Clock)> stamps)
    {
        OrderTrial dayFirst = new(DateOrder.DayFirst),
            monthFirst = new(DateOrder.MonthFirst),
            yearFirst = new(DateOrder.YearFirst);
        bool differ = false;
        foreach (var (stamp, clock) in stamps.Where(pair => pair.Stamp.NeedsOrder))
        {
            long byDay = stamp.DateIn(DateOrder.DayFirst),
                byMonth = stamp.DateIn(DateOrder.MonthFirst);
            long byYear = stamp.YearIsShort ? stamp.DateIn(DateOrder.YearFirst) : 0;
            if (byDay == 0 && byMonth == 0 && byYear == 0)
                continue;
            differ |= byDay != byMonth;
            dayFirst.Add(byDay, clock + stamp.Clock);
            monthFirst.Add(byMonth, clock + stamp.Clock);
            yearFirst.Add(byYear, clock + stamp.Clock);

            // One slip of the keyboard must not decide, so the loser has to fail several times.
            if (new[] { dayFirst, monthFirst, yearFirst }.Count(reading => reading.Failures < 20) <= 1)
                break;
        }

        var byFailures = new[] { dayFirst, monthFirst }.OrderBy(reading => reading.Failures).ToArray();
        if (
            yearFirst.Failures < byFailures[0].Failures
            || (
                yearFirst.Failures == byFailures[0].Failures
                && byFailures.All(other => other.Failures > yearFirst.Failures || yearFirst.IsSmootherThan(other))
            )
        )
        {
            return (DateOrder.YearFirst, "the series is continuous that way");
        }
        if (byFailures[0].Failures < byFailures[1].Failures)
            return (byFailures[0].Order, "a day is above 12");
        if (dayFirst.IsSmootherThan(monthFirst) || monthFirst.IsSmootherThan(dayFirst))
            return (
                dayFirst.IsSmootherThan(monthFirst) ? DateOrder.DayFirst : DateOrder.MonthFirst,
                "the series is continuous that way"
            );
        return !differ
            ? (DateOrder.DayFirst, "both orders give the same dates")
            : throw new WindStatsException(
                Fault.AmbiguousDateOrder,
                $"The dates could start on {dayFirst.First:d MMMM yyyy} or on {monthFirst.First:d MMMM yyyy}, "
                    + $"and nothing in the data says which. Give -DateOrder DayFirst or -DateOrder MonthFirst."
            );
    }

    private sealed class OrderTrial(DateOrder order)
    {
        private readonly List<long> _steps = [];
        private long _last;

        public DateOrder Order => order;

        public int Failures { get; private set; }

        public DateTime First { get; private set; }

        /// <summary>Steps of over two days that are also well above the usual one.</summary>
        private int Jumps()
        {
            long limit = Math.Max(2 * TimeSpan.TicksPerDay, 3 * _steps.Order().ElementAtOrDefault((_steps.Count - 1) / 2));
            return _steps.Count(step => step > limit);
        }

        public void Add(long date, long clock)
        {
            if (date == 0)
            {
                Failures++;
                return;
            }
            if (_last == 0)
                First = new(date);
            else if (date + clock != _last)
                _steps.Add(Math.Abs(date + clock - _last));
            _last = date + clock;
        }

        public bool IsSmootherThan(OrderTrial other) => Jumps() < other.Jumps();
    }
}
