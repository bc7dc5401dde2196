namespace WindStats.Records;

/// <summary>A move from one height to another, in m. A record's air is taken to be that of the record's own height.</summary>
internal readonly record struct HeightChange(double From, double To)
{
    /// <summary>°C. No air is colder, so such a reading says nothing about the column above it.</summary>
    private const double ColdestAir = -100;

    /// <summary>
    /// A row at the new height, where the wind is stronger by a factor. Turbulence changes little with height, so the deviation
    /// stays and a gust keeps its lead over the mean.
    /// </summary>
    public Row Apply(Row row, double factor)
    {
        double celsius = row.Temperature > ColdestAir ? row.Temperature : DryAir.StandardTemperatureAt(From);
        return row with
        {
            Speed = row.Speed * factor,
            Gust = row.Gust + (row.Speed * (factor - 1)),
            Temperature = DryAir.TemperatureAbove(row.Temperature, To - From),
            Pressure = row.Pressure * DryAir.PressureRatio(celsius, To - From),
        };
    }

    /// <summary>Only sums are left of the rows, so the air is carried at the temperature that they imply.</summary>
    public RecordedAir Apply(RecordedAir air)
    {
        if (air.DensitySum <= 0 || air.PressureSum <= 0)
            return air;
        double celsius = DryAir.Temperature(air.DensitySum, air.PressureSum);
        double pressureSum = air.PressureSum * DryAir.PressureRatio(celsius, To - From);
        return air with
        {
            PressureSum = pressureSum,
            DensitySum = DryAir.Density(DryAir.TemperatureAbove(celsius, To - From), pressureSum),
        };
    }
}
