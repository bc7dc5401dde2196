namespace WindStats.Files;

/// <summary>Open-Meteo's CSV, with the place above the header. The place is the station, so that places do not pool.</summary>
internal static class OpenMeteo
{
    private static readonly TextPattern Place = new(@"^(location_id\W+)?latitude\W+longitude\W+elevation\W+utc_offset_seconds");
    private static readonly TextPattern Header = new(@"^(location_id\W+)?time\W.*wind_?speed");

    public static TableLayout? Describe(TextFile file) =>
        !Place.IsIn(file.Lines[0]) || TableLayout.Under(file, Header) is not { } table ? null
        : table.Columns[0].IsNamed("location_id") ? table.With("location_id", Quantity.Station)
        : table with { Station = string.Join(", ", CellText.Split(file.Lines[1], table.Separator).Take(2)) };
}
