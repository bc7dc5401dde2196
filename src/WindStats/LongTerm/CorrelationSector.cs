namespace WindStats;

/// <summary>How a site follows its reference while the reference's wind is in one sector.</summary>
public sealed record CorrelationSector
{
    internal CorrelationSector() { }

    /// <summary>The sector's centre, in degrees; null for the winds without a direction.</summary>
    public double? Direction { get; internal init; }

    public int PairCount { get; internal init; }

    /// <summary>Pearson's r; null where the pairs do not vary.</summary>
    public double? Correlation { get; internal init; }

    public double Slope { get; internal init; }

    /// <summary>m/s.</summary>
    public double Offset { get; internal init; }

    /// <summary>Degrees clockwise from the reference's direction to the site's; null where either has none.</summary>
    public double? Veer { get; internal init; }
}
