using WindStats.Records;

namespace WindStats.Files;

/// <summary>Hourly and ten-minute wind from the Deutscher Wetterdienst's climate data centre.</summary>
internal static class Dwd
{
    private static readonly TextPattern Header = new(@"^STATIONS_ID\W+MESS_DATUM\W");

    public static TableLayout? Describe(TextFile file) =>
        TableLayout
            .Under(file, Header)
            ?.Undescribed()
            .With("STATIONS_ID", Quantity.Station)
            .With("MESS_DATUM", Quantity.Date)
            .With("F", Quantity.Speed, Unit.MetersPerSecond)
            .With("FF", Quantity.Speed, Unit.MetersPerSecond)
            .With("FF_10", Quantity.Speed, Unit.MetersPerSecond)
            .With("D", Quantity.Direction)
            .With("DD", Quantity.Direction)
            .With("DD_10", Quantity.Direction);
}
