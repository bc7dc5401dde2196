using WindStats.Records;

namespace WindStats.Files;

/// <summary>NOAA's Integrated Surface Database as CSV, whose cells hold values with their quality codes.</summary>
internal static class Isd
{
    private static readonly TextPattern Header = new(@"^""?STATION\W+.*\bDATE\W.*\bWND\b");

    public static TableLayout? Describe(TextFile file)
    {
        if (
            TableLayout.Under(file, Header)?.Undescribed().With("STATION", Quantity.Station).With("DATE", Quantity.Date)
            is not { } table
        )
            return null;
        return table with
        {
            Columns =
            [
                .. table.Columns.SelectMany(column =>
                    column.Name.ToUpperInvariant() switch
                    {
                        // Direction, quality, type, speed, quality. Type V is a variable wind.
                        "WND" =>
                        [
                            Part(column, Quantity.Speed, Unit.MetersPerSecond.Tenths, 3, 9999),
                            column with
                            {
                                Quantity = Quantity.Direction,
                                CellParser = Direction,
                            },
                        ],
                        "OC1" => [Part(column, Quantity.Gust, Unit.MetersPerSecond.Tenths, 0, 9999)],
                        "TMP" => [Part(column, Quantity.Temperature, Unit.Celsius.Tenths, 0, 9999)],

                        // Altimeter setting, quality, station pressure, quality.
                        "MA1" => [Part(column, Quantity.Pressure, Unit.Hectopascals.Tenths, 2, 99999)],
                        _ => new[] { column },
                    }
                ),
            ],
        };
    }

    private static Column Part(Column column, Quantity quantity, Unit unit, int part, double missing) =>
        column with
        {
            Quantity = quantity,
            Unit = unit,
            Codes = [missing],
            CellParser = cell => Checked(cell, part),
        };

    private static double Direction(ReadOnlySpan<byte> cell) => From(cell, 2) is [(byte)'V', ..] ? double.NaN : Checked(cell, 0);

    /// <summary>A value, unless the code after it says suspect (2, 6) or erroneous (3, 7).</summary>
    private static double Checked(ReadOnlySpan<byte> cell, int part) =>
        From(cell, part + 1) is [not ((byte)'2' or (byte)'3' or (byte)'6' or (byte)'7'), ..] quality
            ? NumberText.Plain(From(cell, part)[..^(quality.Length + 1)].TrimStart((byte)'+'))
            : double.NaN;

    private static ReadOnlySpan<byte> From(ReadOnlySpan<byte> cell, int part)
    {
        for (; part > 0; part--)
            cell = cell.IndexOf((byte)',') is var comma and >= 0 ? cell[(comma + 1)..] : default;
        return cell;
    }
}
