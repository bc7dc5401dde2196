using System.Numerics.Tensors;
using MathNet.Numerics;
using WindStats.Numerics;

namespace WindStats.Weibull;

/// <summary>F0 + (1 − F0)·W(x − s), which covers all three models. Mass below zero is calm.</summary>
internal readonly record struct WeibullParameters(double Shape, double Scale, double Location = 0, double Calm = 0)
{
    /// <summary>The Weibull of a given shape and mean.</summary>
    public static WeibullParameters WithMean(double shape, double mean) =>
        new(shape, mean / SpecialFunctions.Gamma(1 + (1 / shape)));

    public double Pdf(double x)
    {
        if (x < 0 || x < Location)
            return 0;
        double exceedance = Exceedance(x);
        return exceedance == 0 ? 0 : Shape / Scale * Math.Pow((x - Location) / Scale, Shape - 1) * exceedance;
    }

    public double Cdf(double x) => x < 0 ? 0 : Calm - ((1 - Calm) * PreciseMath.Expm1(-Hazard(x)));

    public double Exceedance(double x) => x < 0 ? 1 : (1 - Calm) * Math.Exp(-Hazard(x));

    /// <summary>Replaces each speed, none negative, by its exceedance.</summary>
    public void Exceedances(Span<double> x)
    {
        TensorPrimitives.Subtract(x, Location, x);
        TensorPrimitives.Max(x, 1e-300, x);
        TensorPrimitives.Log(x, x);
        TensorPrimitives.Subtract(x, Math.Log(Scale), x);
        TensorPrimitives.Multiply(x, Shape, x);
        TensorPrimitives.Exp(x, x);
        TensorPrimitives.Negate(x, x);
        TensorPrimitives.Exp(x, x);
        TensorPrimitives.Multiply(x, 1 - Calm, x);
    }

    public double Quantile(double p)
    {
        if (p <= Calm && Calm > 0)
            return 0;
        double hazard = -PreciseMath.Log1p(-(p - Calm) / (1 - Calm));
        return Math.Max(0, SpeedAt(hazard));
    }

    public double Moment(double order)
    {
        // Takle and Brown (1978), equations 3 and 4, for any order.
        if (Location == 0)
            return (1 - Calm) * Math.Exp((order * Math.Log(Scale)) + SpecialFunctions.GammaLn(1 + (order / Shape)));
        var self = this;
        double from = Hazard(0);
        return (1 - Calm)
            * Integral.FromCusp(
                hazard => Math.Pow(Math.Max(0, self.SpeedAt(hazard)), order) * Math.Exp(-hazard),
                from,
                from + 45 + (5 * order / Shape)
            );
    }

    private double Hazard(double x) => x <= Location ? 0 : Math.Pow((x - Location) / Scale, Shape);

    private double SpeedAt(double hazard) => Location + (Scale * Math.Pow(hazard, 1 / Shape));
}
