namespace WindStats.Files;

/// <summary>Finds a table's pair of coordinates by their names. A table with no pair gives no columns.</summary>
internal static class CoordinateColumns
{
    private static readonly TextPattern Latitude = new(@"\b(x?lat|latitude?|breite|breitengrad)\b");
    private static readonly TextPattern Longitude = new(@"\b(x?lon|x?long|lng|longitude?|lae?nge|lae?ngengrad)\b(?! wave| term)");
    private static readonly TextPattern X = new(@"^(utm )?(x|easting|rlon)\b");
    private static readonly TextPattern Y = new(@"^(utm )?(y|northing|rlat)\b");

    /// <summary>Latitude, then longitude.</summary>
    public static Column[] Geographic(TableLayout table) => Pair(table, Latitude, Longitude);

    /// <summary>Latitude and longitude, or else the x and y of a map.</summary>
    public static Column[] Any(TableLayout table) => Geographic(table) is { Length: > 0 } pair ? pair : Pair(table, X, Y);

    private static Column[] Pair(TableLayout table, TextPattern firstName, TextPattern secondName)
    {
        var first = table.Columns.Find(column => firstName.IsIn(NameText.Words(column.Name)));
        var second = table.Columns.Find(column => column != first && secondName.IsIn(NameText.Words(column.Name)));
        return first is null || second is null ? [] : [first, second];
    }
}
