using WindStats.Numerics;

namespace WindStats.Extremes;

/// <summary>The interval of a speed's return period, in years: the periods whose level has that speed in its interval.</summary>
/// <param name="Lower">At least 1.</param>
/// <param name="Upper">Null where the data sets no bound.</param>
internal readonly record struct PeriodInterval(double Lower, double? Upper)
{
    /// <summary>The variate of a period that is one year to nine digits.</summary>
    private const double LowestVariate = -3;

    private static readonly double HighestVariate = ExtremeFit.VariateOf(1e9);

    public static bool IsInReach(double variate) => variate >= LowestVariate && variate <= HighestVariate;

    /// <summary>Infinite beyond the upper end of a bounded distribution.</summary>
    public static double PeriodOf(double variate) => 1 / Math.Abs(PreciseMath.Expm1(-Math.Exp(-variate)));

    /// <param name="speed">In m/s.</param>
    /// <param name="variate">That of the speed, by the fit.</param>
    /// <param name="intervalAt">The interval of the level at any variate.</param>
    public static PeriodInterval Of(double speed, double variate, Func<double, LevelInterval> intervalAt)
    {
        double start = Math.Clamp(variate, LowestVariate, HighestVariate);
        double? shortest = FirstWhere(trial => intervalAt(trial).Upper < speed, start, LowestVariate);
        double? longest = FirstWhere(trial => intervalAt(trial).Lower > speed, start, HighestVariate);
        return new(shortest is null ? 1 : PeriodOf(shortest.Value), longest is null ? null : PeriodOf(longest.Value));
    }

    /// <summary>Walks from the start towards the end in growing steps, then bisects the step that crossed.</summary>
    private static double? FirstWhere(Func<double, bool> isOutside, double start, double end)
    {
        double inner = start;
        double outer = start;
        for (double step = 0.5; !isOutside(outer); step *= 1.5)
        {
            if (outer == end)
                return null;
            inner = outer;
            outer = end > start ? Math.Min(outer + step, end) : Math.Max(outer - step, end);
        }
        while (Math.Abs(outer - inner) > 1e-5)
        {
            double middle = (inner + outer) / 2;
            if (isOutside(middle))
                outer = middle;
            else
                inner = middle;
        }
        return outer;
    }
}
