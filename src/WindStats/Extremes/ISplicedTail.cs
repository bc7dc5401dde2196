namespace WindStats.Extremes;

/// <summary>The part of a distribution above a speed. A variate is −ln of the share of the tail that lies higher still.</summary>
internal interface ISplicedTail
{
    double From { get; }

    /// <summary>The probability of a speed above <see cref="From"/>.</summary>
    double Share { get; }

    double Variate(double speed);

    double SpeedAt(double variate);

    /// <summary>The slope of the variate: the density over the exceedance.</summary>
    double HazardRate(double speed);
}
