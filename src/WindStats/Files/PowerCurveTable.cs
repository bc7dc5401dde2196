using WindStats.Records;

namespace WindStats.Files;

/// <summary>A power curve as a table with a speed column and a power column.</summary>
internal static class PowerCurveTable
{
    private static readonly TextPattern PowerName = new(
        @"power|leistung|puissance|potencia|vermogen|output|^p(?![a-z])|^\W*[km]?w\W*$"
    );
    private static readonly TextPattern NotPower = new(@"coef|\bcp\b|reactive|density|sound|noise");
    private static readonly TextPattern PowerUnitName = new("(?<![a-z])(?:([km]?)w|(kilo|mega|)watts?)(?![a-z])");
    private static readonly TextPattern Grouped = new(@"^[1-9]\d{0,2}(,\d{3})+$");
    private static readonly TextPattern DecimalComma = new(@",\d+$");

    /// <summary>A power column beside speeds that only rise, and no times.</summary>
    public static bool Recognises(TableLayout table) =>
        table.Columns.All(column => column.Quantity < Quantity.Date)
        && Powers(table).Any()
        && Speed(table) is { } column
        && table.SampleOf(column).Select(NumberText.Plain).ToList() is { Count: >= 8 } speeds
        && speeds.Zip(speeds.Skip(1)).All(pair => pair.First < pair.Second);

    public static PowerCurve Read(TextFile file, PowerUnit? given, Feedback feedback)
    {
        var table = HeaderSearch.Best(file, CellText.Separators, table =>
            Speed(table) is null ? null : Powers(table).FirstOrDefault()
        )
            ?? throw PowerCurve.Invalid(
                $"It needs a header with a wind speed and a power column, and starts {Prose.Quote(file.Lines[0])}."
            );
        var (speed, powers) = (Speed(table)!, Powers(table).ToList());
        if (powers.Count > 1)
            feedback.Warn($"Took the power from {Prose.Quote(powers[0].Name)}, the first of {powers.Count} power columns.");
        var unit = given ?? UnitOf(powers[0]);
        if (unit is null)
            feedback.Warn(
                $"Nothing names the unit of column {Prose.Quote(powers[0].Name)}, so kW is assumed. "
                    + $"Give -Unit to confirm or correct it."
            );

        var rows = table
            .Rows()
            .Select(CellText.Texts)
            .Where(cells => CellText.Width(cells) > 0)
            .Select(cells =>
                (
                    Speed: cells.ElementAtOrDefault(speed.Index) ?? "",
                    Power: cells.ElementAtOrDefault(powers[0].Index) ?? "",
                    Fits: CellText.Width(cells) <= table.Columns.Count
                )
            )
            .ToList();

        // "1,500" beside "950" or "40.5" is fifteen hundred; only beside other decimal commas is it one and a half.
        bool commaIsDecimal = rows.SelectMany(row => new[] { row.Speed, row.Power })
            .Any(cell => DecimalComma.IsIn(cell) && !Grouped.IsIn(cell));
        var (speedUnit, powerUnit) = (speed.Unit ?? Unit.MetersPerSecond, InKilowatts(unit ?? PowerUnit.Kilowatts));
        var points = rows.Select(row =>
                (Speed: speedUnit.Read(NumberText.Plain(row.Speed)), Power: powerUnit.Read(NumberText.Plain(Ungrouped(row.Power))))
            )
            .ToList();
        int bad = Enumerable
            .Range(0, rows.Count)
            .FirstOrDefault(i => !rows[i].Fits || double.IsNaN(points[i].Speed + points[i].Power), -1);
        return bad < 0
            ? PowerCurve.Of(points)
            : throw PowerCurve.Invalid(
                $"Row {bad + 1} is not one speed and one power: "
                    + $"{Prose.Quote(rows[bad].Speed)}, {Prose.Quote(rows[bad].Power)}. Mend or remove it."
            );

        string Ungrouped(string cell) =>
            !commaIsDecimal && Grouped.IsIn(cell) ? cell.Replace(",", "", StringComparison.Ordinal) : cell;
    }

    private static Column? Speed(TableLayout table) =>
        table.Columns.Find(column => column.Quantity is Quantity.Speed or Quantity.Northward or Quantity.Eastward);

    private static IEnumerable<Column> Powers(TableLayout table) =>
        table.Columns.Where(column => PowerName.IsIn(TextPattern.Plain(column.Description)) && !NotPower.IsIn(column.Description));

    private static Unit InKilowatts(PowerUnit unit) =>
        unit switch
        {
            PowerUnit.Watts => new("W", Divisor: 1000),
            PowerUnit.Megawatts => new("MW", 1000),
            _ => new("kW"),
        };

    private static PowerUnit? UnitOf(Column column) =>
        PowerUnitName.Match(column.Description) is { Success: true } match
            ? char.ToLowerInvariant(match.Value[0]) switch
            {
                'k' => PowerUnit.Kilowatts,
                'm' => PowerUnit.Megawatts,
                _ => PowerUnit.Watts,
            }
            : null;
}
