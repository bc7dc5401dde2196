namespace WindStats.Numerics;

/// <summary>A straight line fitted by least squares, with the sum of squares that it leaves.</summary>
internal readonly record struct RegressionLine(double Intercept, double Slope, double Residual)
{
    public double Root => -Intercept / Slope;

    /// <summary>Regresses y on x. With no weights, every point counts alike.</summary>
    public static RegressionLine Fit(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> weights = default)
    {
        double total = 0;
        double meanX = 0;
        double meanY = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double weight = weights.IsEmpty ? 1 : weights[i];
            total += weight;
            meanX += weight * x[i];
            meanY += weight * y[i];
        }
        meanX /= total;
        meanY /= total;

        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double weight = weights.IsEmpty ? 1 : weights[i];
            double dx = x[i] - meanX;
            double dy = y[i] - meanY;
            xx += weight * dx * dx;
            xy += weight * dx * dy;
            yy += weight * dy * dy;
        }
        return new(meanY - (xy / xx * meanX), xy / xx, yy - (xy * xy / xx));
    }
}
