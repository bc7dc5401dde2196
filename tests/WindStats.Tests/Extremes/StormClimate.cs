using MathNet.Numerics.Distributions;

namespace WindStats.Tests;

/// <summary>
/// An hourly Weibull wind by copula from two autoregressions, with annual and daily cycles and 3% between years.
/// Each year is kept as the peaks of its storms.
/// </summary>
internal static class StormClimate
{
    private const int Hours = 8766;
    private const int HoursBetweenStorms = 48;

    /// <summary>No storm that a fit takes has a lower normal score.</summary>
    private const double LeastScore = 1.5;

    public static double[][] Years(int count, int seed, double k = 2)
    {
        var random = new Random(seed);
        double[] cycles = [.. Enumerable.Range(0, Hours).Select(hour => Cycle(0.15, hour, Hours) * Cycle(0.08, hour, 24))];
        double[] fastShocks = new double[Hours];
        double[] slowShocks = new double[Hours];
        double lowest = 7 * Math.Pow(5, 1 / k);
        double fast = 0;
        double slow = 0;
        return [.. Enumerable.Range(0, count).Select(_ => NextYear())];

        double[] NextYear()
        {
            Normal.Samples(random, fastShocks, 0, Math.Sqrt(0.8 * (1 - (0.93 * 0.93))));
            Normal.Samples(random, slowShocks, 0, Math.Sqrt(0.2 * (1 - (0.99 * 0.99))));
            double scale = 7 * Normal.Sample(random, 1, 0.03);
            List<double> peaks = [];
            int lastAbove = -HoursBetweenStorms;
            for (int hour = 0; hour < Hours; hour++)
            {
                fast = (0.93 * fast) + fastShocks[hour];
                slow = (0.99 * slow) + slowShocks[hour];
                if (fast + slow < LeastScore)
                    continue;
                double speed = scale * cycles[hour] * Math.Pow(-Math.Log(Normal.CDF(0, 1, -fast - slow)), 1 / k);
                if (speed < lowest)
                    continue;
                if (hour - lastAbove >= HoursBetweenStorms)
                    peaks.Add(speed);
                peaks[^1] = Math.Max(peaks[^1], speed);
                lastAbove = hour;
            }
            return [.. peaks];
        }
    }

    private static double Cycle(double amplitude, int hour, int length) =>
        1 + (amplitude * Math.Cos(2 * Math.PI * hour / length));
}
