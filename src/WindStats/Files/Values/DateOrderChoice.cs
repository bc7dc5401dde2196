namespace WindStats.Files;

/// <summary>Decides once, for a whole file, whether the day or the month comes first.</summary>
internal static class DateOrderChoice
{
    /// <summary>One slip of the keyboard must not decide, so the loser has to fail several times.</summary>
    private const int FailuresToLose = 20;

    private const string Continuous = "the series is continuous that way";

    /// <summary>Reads stamps, each with the ticks of a separate clock if any, only until the order is settled.</summary>
    public static (DateOrder Order, string Reason) Of(IEnumerable<(TimeStamp Stamp, long Clock)> stamps)
    {
        var dayFirst = new OrderTrial(DateOrder.DayFirst);
        var monthFirst = new OrderTrial(DateOrder.MonthFirst);
        var yearFirst = new OrderTrial(DateOrder.YearFirst);
        OrderTrial[] trials = [dayFirst, monthFirst, yearFirst];
        bool orderMatters = false;
        foreach (var (stamp, clock) in stamps.Where(pair => pair.Stamp.NeedsOrder))
        {
            long byDay = stamp.DateIn(DateOrder.DayFirst);
            long byMonth = stamp.DateIn(DateOrder.MonthFirst);
            long byYear = stamp.YearIsShort ? stamp.DateIn(DateOrder.YearFirst) : 0;
            if (byDay == 0 && byMonth == 0 && byYear == 0)
                continue;
            orderMatters |= byDay != byMonth;
            dayFirst.Add(byDay, clock + stamp.Clock);
            monthFirst.Add(byMonth, clock + stamp.Clock);
            yearFirst.Add(byYear, clock + stamp.Clock);
            if (trials.Count(trial => trial.Failures < FailuresToLose) <= 1)
                break;
        }

        if (yearFirst.Beats(dayFirst) && yearFirst.Beats(monthFirst))
            return (DateOrder.YearFirst, Continuous);
        if (dayFirst.Failures != monthFirst.Failures)
            return (dayFirst.Failures < monthFirst.Failures ? dayFirst.Order : monthFirst.Order, "a day is above 12");
        if (dayFirst.IsSmootherThan(monthFirst))
            return (DateOrder.DayFirst, Continuous);
        if (monthFirst.IsSmootherThan(dayFirst))
            return (DateOrder.MonthFirst, Continuous);
        if (!orderMatters)
            return (DateOrder.DayFirst, "both orders give the same dates");
        throw new WindStatsException(
            Fault.AmbiguousDateOrder,
            $"The dates could start on {dayFirst.First:d MMMM yyyy} or on {monthFirst.First:d MMMM yyyy}, "
                + $"and nothing in the data says which. Give -DateOrder DayFirst or -DateOrder MonthFirst."
        );
    }

    /// <summary>How the dates fare when they are read in one order.</summary>
    private sealed class OrderTrial(DateOrder order)
    {
        private readonly List<long> _steps = [];
        private long _last;

        public DateOrder Order => order;

        /// <summary>The dates that do not exist in this order.</summary>
        public int Failures { get; private set; }

        public DateTime First { get; private set; }

        /// <summary>Steps of over two days that are also well above the usual one.</summary>
        private int Jumps()
        {
            long medianStep = _steps.Order().ElementAtOrDefault((_steps.Count - 1) / 2);
            long limit = Math.Max(2 * TimeSpan.TicksPerDay, 3 * medianStep);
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

        public bool Beats(OrderTrial other) => Failures == other.Failures ? IsSmootherThan(other) : Failures < other.Failures;
    }
}
