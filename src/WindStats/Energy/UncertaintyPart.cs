namespace WindStats;

/// <summary>Where the size of a part of a yield's uncertainty comes from.</summary>
public enum UncertaintySource
{
    /// <summary>From the wind itself.</summary>
    Measured,

    /// <summary>A usual size, which the user should replace.</summary>
    Default,
    Given,
}

/// <summary>One part of a yield's uncertainty, as a standard deviation and a share.</summary>
public sealed record UncertaintyPart
{
    internal UncertaintyPart() { }

    public string Name { get; internal init; } = "";

    public UncertaintySource Source { get; internal init; }

    /// <summary>Of the speed; null for a part that acts on the energy alone.</summary>
    public double? SpeedUncertainty { get; internal init; }

    /// <summary>Of the energy. The parts add in squares.</summary>
    public double EnergyUncertainty { get; internal init; }
}
