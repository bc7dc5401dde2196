namespace WindStats.Records;

/// <summary>The density of dry air in kg/m³, and the standard atmosphere. Elevations are in m and pressures in hPa.</summary>
internal static class DryAir
{
    public const double StandardDensity = 1.225;

    private const double GasConstant = 287.05;
    private const double CoolingPerMetre = 0.0065;

    public static double Density(double celsius, double hectopascals) => 100 * hectopascals / (GasConstant * (celsius + 273.15));

    /// <summary>From a hot day at 5,500 m to a Siberian winter.</summary>
    public static bool IsPlausible(double density) => density is >= 0.6 and <= 1.8;

    public static double StandardPressureAt(double elevation) =>
        1013.25 * Math.Pow(1 - (CoolingPerMetre * elevation / 288.15), 5.25588);

    public static double StandardDensityAt(double elevation) =>
        Density(15 - (CoolingPerMetre * elevation), StandardPressureAt(elevation));
}
