namespace WindStats.Mast;

/// <summary>A turbulence category of IEC 61400-1, and its design curve by the normal turbulence model.</summary>
internal sealed record DesignTurbulence(string Name, double Iref)
{
    private static readonly DesignTurbulence[] All = [new("C", 0.12), new("B", 0.14), new("A", 0.16), new("A+", 0.18)];

    /// <summary>The categories of edition 3 or 4, from the least turbulent up. Only edition 4 has A+.</summary>
    public static IReadOnlyList<DesignTurbulence> Of(int edition) => edition >= 4 ? All : All[..^1];

    /// <summary>σ₁ = Iref·(0.75·V + 5.6 m/s), which is a 90% quantile.</summary>
    public static double DeviationPerIref(double speed) => (0.75 * speed) + 5.6;

    /// <summary>The design curve, to set against a representative intensity.</summary>
    public double IntensityAt(double speed) => Iref * DeviationPerIref(speed) / speed;
}
