using System.Numerics.Tensors;

namespace WindStats.Direction;

/// <summary>The means, variances and covariance of two components.</summary>
internal readonly record struct PlaneMoments(double MeanX, double MeanY, double VarianceX, double VarianceY, double Covariance)
{
    public double Correlation => Covariance / Math.Sqrt(VarianceX * VarianceY);

    public double Determinant => (VarianceX * VarianceY) - (Covariance * Covariance);

    /// <summary>
    /// The smallest counter-clockwise turn of the axes, in radians, that removes the correlation: Tuller and Brett (1984),
    /// table 8.
    /// </summary>
    public double Rotation => Covariance == 0 ? 0 : 0.5 * Math.Atan(2 * Covariance / (VarianceX - VarianceY));

    /// <summary>The counter-clockwise angle of the long axis, and the variances along and across it.</summary>
    public (double Angle, double Major, double Minor) Axes
    {
        get
        {
            double mean = (VarianceX + VarianceY) / 2;
            double spread = double.Hypot((VarianceX - VarianceY) / 2, Covariance);
            return (0.5 * Math.Atan2(2 * Covariance, VarianceX - VarianceY), mean + spread, mean - spread);
        }
    }

    public static PlaneMoments FromAxes(double meanX, double meanY, double angle, double along, double across)
    {
        var (sin, cos) = Math.SinCos(angle);
        return new(
            meanX,
            meanY,
            (along * cos * cos) + (across * sin * sin),
            (along * sin * sin) + (across * cos * cos),
            (along - across) * sin * cos
        );
    }

    /// <summary>Divides by the count less the given degrees of freedom.</summary>
    public static PlaneMoments Of(double[] x, double[] y, int freedom, double[]? weights = null)
    {
        double total = weights?.Sum() ?? x.Length;
        double meanX = weights is null ? x.Average() : TensorPrimitives.Dot<double>(x, weights) / total;
        double meanY = weights is null ? y.Average() : TensorPrimitives.Dot<double>(y, weights) / total;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        double n = total > 2 * freedom ? total - freedom : total;
        for (int i = 0; i < x.Length; i++)
        {
            double weight = weights?[i] ?? 1;
            double dx = x[i] - meanX;
            double dy = y[i] - meanY;
            xx += weight * dx * dx;
            yy += weight * dy * dy;
            xy += weight * dx * dy;
        }
        return new(meanX, meanY, xx / n, yy / n, xy / n);
    }
}
