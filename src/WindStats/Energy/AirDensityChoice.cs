using WindStats.Records;

namespace WindStats.Energy;

/// <summary>The density of dry air, in kg/m³, and what the user says about it.</summary>
internal sealed record AirDensityChoice(double? Given = null, double? Elevation = null)
{
    public const double StandardDensity = 1.225;

    private const double GasConstant = 287.05;

    public static double Density(double celsius, double hectopascals) => 100 * hectopascals / (GasConstant * (celsius + 273.15));

    /// <summary>From a hot day at 5,500 m to a Siberian winter.</summary>
    public static bool IsPlausible(double density) => density is >= 0.6 and <= 1.8;

    public static double Checked(double density) =>
        IsPlausible(density)
            ? density
            : throw new WindStatsException(
                Fault.ImplausibleDensity,
                $"An air density of {density:0.###} kg/m³ is implausible: air near the ground has 0.6 to 1.8. "
                    + $"Give -AirDensity in kg/m³, or -Elevation in metres."
            );

    public static double StandardPressure(double elevation) => 1013.25 * Math.Pow(1 - (0.0065 * elevation / 288.15), 5.25588);

    public void Validate() => Checked(Given ?? StandardDensity);

    /// <summary>The given density, else the records', else the elevation's, else the standard one.</summary>
    public (double Density, DensitySource Source) For(Sample? sample, Feedback feedback) =>
        Given is { } given ? (Checked(given), DensitySource.AirDensity)
        : Recorded(sample, feedback) is { } recorded ? (recorded, DensitySource.Records)
        : Elevation is { } metres ? (Checked(Density(15 - (0.0065 * metres), StandardPressure(metres))), DensitySource.Elevation)
        : (StandardDensity, DensitySource.Standard);

    /// <summary>The mean density of the records; null unless at least half of them have a temperature and a pressure.</summary>
    public double? Recorded(Sample? sample, Feedback feedback)
    {
        if (sample?.Climate is not { } climate)
            return null;
        if (climate.ImplausibleCount > 0.05 * climate.DensityCount)
        {
            throw new WindStatsException(
                Fault.ImplausibleDensity,
                $"The temperature and pressure of {Prose.Count(climate.ImplausibleCount, "record")} give an implausible "
                    + $"air density. They must be in °C and hPa: check the units in the file's header, or give -AirDensity."
            );
        }
        if (climate.DensityCount < 0.5 * sample.Table.Total)
            return null;
        if (climate.ImplausibleCount > 0)
            feedback.Warn(
                $"The air density leaves out {Prose.Count(climate.ImplausibleCount, "record")} whose temperature and "
                    + $"pressure are implausible."
            );

        double pressure = climate.PressureSum / climate.DensityCount;
        if (Elevation is not { } metres || pressure < StandardPressure(metres) + 25 || pressure < 990)
            return climate.DensitySum / climate.DensityCount;
        feedback.Warn(
            $"The records' mean pressure of {pressure:0} hPa is too high for {metres:0} m and must have been reduced "
                + $"to sea level, so the density comes from -Elevation."
        );
        return null;
    }
}
