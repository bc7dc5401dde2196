namespace WindStats.Direction;

/// <summary>A bar of a histogram: a density between two edges.</summary>
internal readonly record struct HistogramBar(double From, double To, double Density);
