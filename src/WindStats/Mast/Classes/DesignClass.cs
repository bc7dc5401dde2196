namespace WindStats.Mast;

/// <summary>A turbine class of IEC 61400-1. Speeds are ten-minute means at the hub, in m/s.</summary>
/// <param name="Name">I, II or III.</param>
/// <param name="ReferenceSpeed">Vref, the 50-year wind.</param>
internal sealed record DesignClass(string Name, double ReferenceSpeed)
{
    /// <summary>The class or category of a site that is beyond the table.</summary>
    public const string Special = "S";

    /// <summary>From the lightest up.</summary>
    public static IReadOnlyList<DesignClass> All { get; } = [new("III", 37.5), new("II", 42.5), new("I", 50)];

    /// <summary>Vave = 0.2·Vref.</summary>
    public double MeanSpeed => ReferenceSpeed / 5;

    /// <summary>The whole speeds from Vave to 2·Vave, at which the distribution and the turbulence are checked.</summary>
    public int[] CheckedSpeeds =>
        [.. Enumerable.Range(0, (int)(2 * MeanSpeed) + 1).Where(speed => speed >= MeanSpeed)];

    /// <summary>The share of the time above a speed, by the class's Rayleigh distribution.</summary>
    public double Exceedance(double speed) => Math.Exp(-Math.PI / 4 * Math.Pow(speed / MeanSpeed, 2));
}
