using WindStats.Records;

namespace WindStats.Files;

/// <summary>
/// EnergyPlus weather: a typical year after eight header lines. Hours run from 1 to 24, and the minute is ignored.
/// </summary>
internal static class Epw
{
    private static readonly TextPattern Location = new("^LOCATION,(?:unknown|-|([^,]*)),");
    private static readonly TextPattern Periods = new("^DATA PERIODS,");

    public static TableLayout? Describe(TextFile file) =>
        file.Lines.Count < 9 || !Location.IsIn(file.Lines[0]) || !Periods.IsIn(file.Lines[7])
            ? null
            : TableLayout.Headless(
                file,
                ',',
                8,
                new(0, "year", Quantity.Year),
                new(1, "month", Quantity.Month),
                new(2, "day", Quantity.Day),
                new(3, "hour", Quantity.Clock),
                new(6, "temperature", Quantity.Temperature) { Unit = Unit.Celsius },
                new(9, "pressure", Quantity.Pressure) { Unit = Unit.Pascals },
                new(20, "direction", Quantity.Direction),
                new(21, "speed", Quantity.Speed) { Unit = Unit.MetersPerSecond }
            ) with
            {
                Station = Location.Capture(file.Lines[0]),
                IsTypicalYear = true,
                AllowsExtraCells = true,
            };
}
