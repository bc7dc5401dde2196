using MathNet.Numerics.Integration;

namespace WindStats.Numerics;

/// <summary>Integrals of smooth functions over a finite range.</summary>
internal static class Integral
{
    /// <summary>Gauss-Legendre on equal panels.</summary>
    public static double Of(Func<double, double> function, double from, double to, int panels = 1)
    {
        double width = (to - from) / panels;
        return Enumerable
            .Range(0, panels)
            .Sum(i => GaussLegendreRule.Integrate(function, from + (i * width), from + ((i + 1) * width), 16));
    }

    /// <summary>
    /// For a function that may rise like a root at the lower end: the substitution x = from + w·t⁴ smooths that.
    /// </summary>
    public static double FromCusp(Func<double, double> function, double from, double to, int panels = 16) =>
        Of(t => 4 * (to - from) * t * t * t * function(from + ((to - from) * t * t * t * t)), 0, 1, panels);
}
