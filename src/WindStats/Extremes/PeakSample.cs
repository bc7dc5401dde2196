namespace WindStats.Extremes;

/// <summary>
/// The peaks that a distribution is fitted to, rising. Storms come with their threshold and the years observed.
/// </summary>
internal sealed record PeakSample(double[] Speeds, double? Threshold, double Years)
{
    public double Rate => Speeds.Length / Years;

    public double Mean => Speeds.Average();

    public double Deviation => MathNet.Numerics.Statistics.ArrayStatistics.StandardDeviation(Speeds);

    /// <summary>Minus the log-likelihood of annual maxima, or of storms as a Poisson process.</summary>
    public double Misfit(Gev gev)
    {
        double sum = Speeds.Length * Math.Log(gev.Scale);
        foreach (double speed in Speeds)
        {
            double variate = gev.Variate(speed);
            if (!double.IsFinite(variate))
                return double.PositiveInfinity;
            sum += ((1 + gev.Shape) * variate) + (Threshold is null ? Math.Exp(-variate) : 0);
        }
        return sum + (Threshold is { } threshold ? Years * Math.Exp(-gev.Variate(threshold)) : 0);
    }
}
