using WindStats.Records;

namespace WindStats.Files;

/// <summary>
/// EnergyPlus weather: a typical year after eight header lines. Hours run from 1 to 24, and the minute is ignored.
/// </summary>
internal static class Epw
{
    private const int HeaderLines = 8;

    private static readonly TextPattern Location = new("^LOCATION,(?:unknown|-|([^,]*)),");
    private static readonly TextPattern Periods = new("^DATA PERIODS,");

    public static TableLayout? Describe(TextFile file)
    {
        if (file.Lines.Count <= HeaderLines || !Location.IsIn(file.Lines[0]) || !Periods.IsIn(file.Lines[HeaderLines - 1]))
            return null;
        Column[] columns =
        [
            new(0, "year", Quantity.Year),
            new(1, "month", Quantity.Month),
            new(2, "day", Quantity.Day),
            new(3, "hour", Quantity.Clock),
            new(6, "temperature", Quantity.Temperature) { Unit = Unit.Celsius },
            new(9, "pressure", Quantity.Pressure) { Unit = Unit.Pascals },
            new(20, "direction", Quantity.Direction),
            new(21, "speed", Quantity.Speed) { Unit = Unit.MetersPerSecond },
        ];
        return TableLayout.Headless(file, ',', dataLine: HeaderLines, columns) with
        {
            Station = Location.Capture(file.Lines[0]),
            IsTypicalYear = true,
            StampAt = StampPosition.End,
            AllowsExtraCells = true,
        };
    }
}
