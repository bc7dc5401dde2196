using WindStats.Numerics;
using WindStats.Records;

namespace WindStats.Weibull;

/// <summary>Christofferson and Gillette (1987): k without iteration, from the spread of ln(speed).</summary>
internal static class LogMoment
{
    public static WeibullParameters Fit(SpeedTable table)
    {
        double k = Shape(Statistics(table).Variance);
        double logTop = table.LogSpeeds[^1];

        // Equation 2.
        double relativeMoment = ArrayMath.SumExp(table.LogSpeeds, k, logTop, table.Counts).Plain / table.Moving;
        return new(k, Math.Exp(logTop) * Math.Pow(relativeMoment, 1 / k));
    }

    // Equation 12.
    public static double Shape(double logVariance) => Math.PI / Math.Sqrt(6 * logVariance);

    public static (double Mean, double Variance) Statistics(SpeedTable table)
    {
        double centre = table.LogSpeeds[table.Length / 2];
        var (count, first, second) = ArrayMath.SumExp(table.LogSpeeds, 0, centre, table.Counts);
        double degreesOfFreedom = table.IsCounted && count > 1 ? count - 1 : count;
        return (centre + (first / count), (second - (first * first / count)) / degreesOfFreedom);
    }
}
