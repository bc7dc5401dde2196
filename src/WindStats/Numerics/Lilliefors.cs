namespace WindStats.Numerics;

/// <summary>The large-sample Kolmogorov test of a distribution whose parameters were estimated (Lilliefors 1967).</summary>
internal static class Lilliefors
{
    // His table of D·√n by significance. Between and beyond the entries, ln p is taken as linear in n·D².
    private static readonly double[] Squares = [.. new[] { 0.736, 0.768, 0.805, 0.886, 1.031 }.Select(value => value * value)];
    private static readonly double[] Surprises = [.. new[] { 0.20, 0.15, 0.10, 0.05, 0.01 }.Select(p => -Math.Log(p))];

    public static double CriticalValue(double count, double significance) =>
        Math.Sqrt(MathNet.Numerics.Interpolate.Linear(Surprises, Squares).Interpolate(-Math.Log(significance)) / count);

    public static double PValue(double count, double distance) =>
        Math.Min(1, Math.Exp(-MathNet.Numerics.Interpolate.Linear(Squares, Surprises).Interpolate(count * distance * distance)));
}
