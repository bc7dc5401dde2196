namespace WindStats.Extremes;

/// <summary>The confidence interval of a return level, in m/s. An end is null where the data sets no bound.</summary>
internal readonly record struct LevelInterval(double? Lower, double? Upper);
