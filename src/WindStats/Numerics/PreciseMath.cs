namespace WindStats.Numerics;

/// <summary>
/// ln(1 + x) and exp(x) − 1 to full precision, by Kahan's corrections. The framework's lose small arguments, and
/// MathNet's Log1p is good to only seven digits near 0.06.
/// </summary>
internal static class PreciseMath
{
    public static double Log1p(double x) =>
        1 + x is var sum && sum == 1 ? x
        : x is < -0.5 or > 1 ? Math.Log(sum)
        : Math.Log(sum) * x / (sum - 1);

    public static double Expm1(double x) =>
        Math.Exp(x) is var power && power == 1 ? x
        : Math.Abs(x) > 0.5 ? power - 1
        : (power - 1) * x / Math.Log(power);
}
