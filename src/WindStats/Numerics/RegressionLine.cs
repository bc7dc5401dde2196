namespace WindStats.Numerics;

/// <summary>A straight line fitted by least squares, with the sum of squares that it leaves.</summary>
internal readonly record struct RegressionLine(double Intercept, double Slope, double Residual)
{
    public double Root => -Intercept / Slope;

    /// <summary>Regresses y on x. With no weights, every point counts alike.</summary>
    public static RegressionLine Fit(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> weights = default)
    {
        double total = 0,
            meanX = 0,
            meanY = 0,
            xx = 0,
            xy = 0,
            yy = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double weight = weights.IsEmpty ? 1 : weights[i];
            (total, meanX, meanY) = (total + weight, meanX + (weight * x[i]), meanY + (weight * y[i]));
        }
        (meanX, meanY) = (meanX / total, meanY / total);
        for (int i = 0; i < x.Length; i++)
        {
            double weight = weights.IsEmpty ? 1 : weights[i],
                dx = x[i] - meanX,
                dy = y[i] - meanY;
            (xx, xy, yy) = (xx + (weight * dx * dx), xy + (weight * dx * dy), yy + (weight * dy * dy));
        }
        return new(meanY - (xy / xx * meanX), xy / xx, yy - (xy * xy / xx));
    }
}
