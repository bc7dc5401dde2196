using System.Numerics.Tensors;

namespace WindStats.Numerics;

/// <summary>How long a series remembers itself.</summary>
internal static class Persistence
{
    /// <summary>Correlations below this are mostly the seasons, which whole years average out, so they are not summed.</summary>
    private const double Faint = 0.03;

    /// <summary>
    /// The integrated autocorrelation time: how many successive samples are worth one independent sample.
    /// Neighbours are averaged until little correlation is left, which keeps the work linear; the rest is summed by
    /// Geyer's initial monotone sequence.
    /// </summary>
    public static double Time(ReadOnlySpan<double> values)
    {
        if (values.Length < 16)
            return 1;
        Span<double> x = new double[values.Length];
        TensorPrimitives.Subtract(values, TensorPrimitives.Sum(values) / values.Length, x);
        double variance = Covariance(x, 0);
        double stride = 1;
        while (x.Length >= 128 && Covariance(x, 1) > 0.5 * Covariance(x, 0))
        {
            for (int i = 0; i < x.Length / 2; i++)
                x[i] = (x[2 * i] + x[(2 * i) + 1]) / 2;
            x = x[..(x.Length / 2)];
            stride *= 2;
        }

        double sum = -Covariance(x, 0);
        double pair = double.PositiveInfinity;
        for (int lag = 0; lag < Math.Min(x.Length / 4, 400); lag += 2)
        {
            pair = Math.Min(pair, Covariance(x, lag) + Covariance(x, lag + 1));
            if (lag > 0 && pair <= 2 * Faint * variance)
                break;
            sum += 2 * pair;
        }
        return variance > 1e-20 ? Math.Clamp(stride * sum / variance, 1, values.Length / 4.0) : 1;
    }

    private static double Covariance(ReadOnlySpan<double> x, int lag) => TensorPrimitives.Dot(x[lag..], x[..^lag]) / x.Length;
}
