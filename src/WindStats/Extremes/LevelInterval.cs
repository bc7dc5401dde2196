namespace WindStats.Extremes;

/// <summary>The confidence interval of a return level, in m/s. An end is null where the data sets no bound.</summary>
internal readonly record struct LevelInterval(double? Lower, double? Upper)
{
    /// <summary>The narrowest interval that holds both.</summary>
    public LevelInterval Spanning(LevelInterval other) =>
        new(Outer(Lower, other.Lower, Math.Min), Outer(Upper, other.Upper, Math.Max));

    private static double? Outer(double? one, double? other, Func<double, double, double> pick) =>
        one is null || other is null ? null : pick(one.Value, other.Value);
}
