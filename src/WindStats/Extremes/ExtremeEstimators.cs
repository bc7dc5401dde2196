using MathNet.Numerics;
using WindStats.Numerics;

namespace WindStats.Extremes;

/// <summary>
/// The estimators of the annual maximum that have a closed form. On storms they fit Pareto excesses and their rate.
/// </summary>
internal static class ExtremeEstimators
{
    public static Gev Moments(PeakSample peaks, bool hasShape)
    {
        double mean = peaks.Mean;
        double deviation = peaks.Deviation;
        if (peaks.Threshold is { } threshold)
            return FromExcesses(peaks, hasShape ? (1 - Math.Pow((mean - threshold) / deviation, 2)) / 2 : 0);

        double scale = deviation * Math.Sqrt(6) / Math.PI;
        return new(mean - (Constants.EulerMascheroni * scale), scale, 0);
    }

    // Hosking (1990), table 2, with ξ = −k.
    public static Gev LMoments(PeakSample peaks, bool hasShape)
    {
        double n = peaks.Speeds.Length;
        double l1 = peaks.Mean;
        double b1 = peaks.Speeds.Select((x, i) => x * i / (n - 1)).Average();
        double b2 = peaks.Speeds.Select((x, i) => x * i * (i - 1) / ((n - 1) * (n - 2))).Average();
        double l2 = (2 * b1) - l1;
        double skewness = ((6 * b2) - (6 * b1) + l1) / l2;
        if (peaks.Threshold is { } threshold)
            return FromExcesses(peaks, hasShape ? 2 - ((l1 - threshold) / l2) : 0);

        double shape = hasShape ? Solver.Root(xi => (2 * Rise(3, xi) / Rise(2, xi)) - 3 - skewness, -10, 0.999, "the shape") : 0;
        double gamma = SpecialFunctions.Gamma(1 - shape);
        double scale = l2 / (Rise(2, shape) * gamma);
        return new(l1 - (scale * (Math.Abs(shape) < 1e-8 ? Constants.EulerMascheroni : (gamma - 1) / shape)), scale, shape);

        static double Rise(double number, double xi) => new Gev(0, 1, xi).SpeedAt(Math.Log(number));
    }

    // Harris (2009): the m-th highest storm stands at ln(years) − ψ(m), with variance ψ′(m).
    public static Gev Ximis(PeakSample peaks, double exponent)
    {
        int n = peaks.Speeds.Length;
        double[] weights = new double[n];
        double trigamma = Math.PI * Math.PI / 6;
        for (int m = 1; m <= n; m++)
        {
            weights[n - m] = 1 / trigamma;
            trigamma -= 1.0 / m / m;
        }
        double[] powers = [.. peaks.Speeds.Select(speed => Math.Pow(speed, exponent))];
        var line = RegressionLine.Fit(StormVariates(n, peaks.Years), powers, weights);
        return new(line.Intercept, line.Slope, 0);
    }

    /// <summary>The mean Gumbel variates of the highest storms, rising.</summary>
    public static double[] StormVariates(int count, double years) =>
        [.. Enumerable.Range(0, count).Select(i => Math.Log(years) - SpecialFunctions.DiGamma(count - i))];

    private static Gev FromExcesses(PeakSample peaks, double shape) =>
        Gev.FromPareto(new(peaks.Threshold!.Value, (peaks.Mean - peaks.Threshold.Value) * (1 - shape), shape), peaks.Rate);
}
