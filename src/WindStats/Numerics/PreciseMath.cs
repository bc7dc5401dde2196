namespace WindStats.Numerics;

/// <summary>
/// ln(1 + x) and exp(x) − 1 to full precision, by Kahan's corrections. The framework's lose small arguments, and
/// MathNet's Log1p is good to only seven digits near 0.06.
/// </summary>
internal static class PreciseMath
{
    public static double Log1p(double x)
    {
        double sum = 1 + x;
        if (sum == 1)
            return x;
        if (x is < -0.5 or > 1)
            return Math.Log(sum);
        return Math.Log(sum) * x / (sum - 1);
    }

    public static double Expm1(double x)
    {
        double power = Math.Exp(x);
        if (power == 1)
            return x;
        if (Math.Abs(x) > 0.5)
            return power - 1;
        return (power - 1) * x / Math.Log(power);
    }
}
