using WindStats.Records;

namespace WindStats.Files;

/// <summary>Chooses the vane and the other sensors that go with a speed column.</summary>
internal sealed class CompanionChoice(TableLayout table, ImportOptions options, ColumnContents contents, Feedback feedback)
{
    public HeightColumns Completed(HeightColumns level, bool alone)
    {
        var speed = level.Speed.Column;
        var vanes = options.DirectionColumn is { } name
            ? [table.Require(name, Quantity.Direction, "-DirectionColumn")]
            : Nearest(
                table.Columns.Where(column =>
                    column.Quantity == Quantity.Direction || (column.Quantity == Quantity.Speed && contents.HoldsCompassPoints(column))
                ),
                speed
            );
        var directions = vanes
            .Select(vane =>
                contents.Reader(
                    vane with
                    {
                        Quantity = Quantity.Direction,
                    },
                    (vane.Quantity == Quantity.Direction ? vane.Unit : null) ?? Unit.Degrees
                )
            )
            .ToList();
        return level with
        {
            Direction =
                level.Northward is not null ? null
                : directions.Count > 1 ? directions.Find(vane => contents.HasData(vane, 0, 360))
                : directions.FirstOrDefault(),
            Gust = Beside(Quantity.Gust),
            Deviation = Beside(Quantity.Deviation),
            Temperature = Nearest(table.Holding(Quantity.Temperature), speed)
                .Select(column => Thermometer(column, level))
                .FirstOrDefault(),
            Pressure = Nearest(table.Holding(Quantity.Pressure), speed)
                .Select(column => contents.Reader(column, column.Unit ?? contents.UnitInCells(column) ?? UnitNames.OfPressure(contents.Typical(column))))
                .FirstOrDefault(),
        };

        // The gust or deviation of the same anemometer: at its height, and with the most similar name.
        ValueReader? Beside(Quantity quantity) =>
            table
                .Holding(quantity)
                .Where(column => column.Height == speed.Height || (alone && column.Height is null))
                .OrderByDescending(column => speed.Name.AsSpan().CommonPrefixLength(column.Name))
                .ThenBy(column => column.Rank)
                .Select(column => contents.Reader(column, column.Unit is { } own && own != speed.Unit ? own : level.Speed.Unit))
                .FirstOrDefault();
    }

    private static IEnumerable<Column> Nearest(IEnumerable<Column> columns, Column speed) =>
        columns
            .OrderBy(column => column.Height == speed.Height ? 0 : Math.Abs((column.Height ?? 0) - (speed.Height ?? 0)))
            .ThenBy(column => column.Rank);

    private ValueReader Thermometer(Column column, HeightColumns level)
    {
        if ((column.Unit ?? contents.UnitInCells(column)) is { } stated)
            return contents.Reader(column, stated);
        var unit = contents.Typical(column) switch
        {
            > 200 => Unit.Kelvin,
            > 50 => Unit.Fahrenheit,
            _ => Unit.Celsius,
        };
        if (unit == Unit.Fahrenheit || (unit == Unit.Celsius && level.Speed.Unit == Unit.MilesPerHour))
            feedback.Warn(
                $"Column {Prose.Quote(column.Name)} names no unit and was read as {unit.Symbol}. "
                    + $"If that is wrong, add the unit to its header, or give -AirDensity later."
            );
        return contents.Reader(column, unit);
    }
}
