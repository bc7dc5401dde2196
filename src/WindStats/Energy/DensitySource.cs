namespace WindStats;

/// <summary>Where an air density came from.</summary>
public enum DensitySource
{
    /// <summary>The standard 1.225 kg/m³.</summary>
    Standard,

    /// <summary>The -AirDensity parameter.</summary>
    AirDensity,

    /// <summary>The records' temperature and pressure.</summary>
    Records,

    /// <summary>The standard atmosphere at the given -Elevation.</summary>
    Elevation,

    /// <summary>The power curve's own; the yield is not corrected.</summary>
    PowerCurve,
}
