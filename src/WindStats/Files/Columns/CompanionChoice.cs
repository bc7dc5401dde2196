using WindStats.Records;

namespace WindStats.Files;

/// <summary>Chooses the vane and the other sensors that go with a speed column.</summary>
internal sealed class CompanionChoice(TableLayout table, ImportOptions options, ColumnContents contents, Feedback feedback)
{
    /// <param name="level">The speed.</param>
    /// <param name="isOnlyHeight">Whether all the speeds are at one height, so that a sensor without one belongs to it.</param>
    public HeightColumns Completed(HeightColumns level, bool isOnlyHeight)
    {
        var speed = level.Speed.Column;
        var vanes = Vanes(speed).Select(VaneReader).ToList();
        var thermometer = Nearest(table.Holding(Quantity.Temperature), speed).FirstOrDefault();
        var barometer = Nearest(table.Holding(Quantity.Pressure), speed).FirstOrDefault();
        return level with
        {
            Direction = level.Northward is null ? WorkingVane(vanes) : null,
            Gust = OfSameAnemometer(Quantity.Gust, level.Speed, isOnlyHeight),
            Deviation = OfSameAnemometer(Quantity.Deviation, level.Speed, isOnlyHeight),
            Temperature = thermometer is null ? null : ThermometerReader(thermometer, level),
            Pressure = barometer is null ? null : BarometerReader(barometer),
        };
    }

    private IEnumerable<Column> Vanes(Column speed)
    {
        if (options.DirectionColumn is { } name)
            return [table.Require(name, Quantity.Direction, "-DirectionColumn")];
        return Nearest(table.Columns.Where(IsVane), speed);
    }

    private bool IsVane(Column column) =>
        column.Quantity == Quantity.Direction || (column.Quantity == Quantity.Speed && contents.HoldsCompassPoints(column));

    private ValueReader VaneReader(Column column)
    {
        var stated = column.Quantity == Quantity.Direction ? column.Unit : null;
        return contents.Reader(column with { Quantity = Quantity.Direction }, stated ?? Unit.Degrees);
    }

    /// <summary>The only vane, or the first of several that has data.</summary>
    private ValueReader? WorkingVane(List<ValueReader> vanes) =>
        vanes.Count > 1 ? vanes.Find(vane => contents.HasData(vane, 0, 360)) : vanes.FirstOrDefault();

    /// <summary>The gust or deviation of the same anemometer: at its height, and with the most similar name.</summary>
    private ValueReader? OfSameAnemometer(Quantity quantity, ValueReader anemometer, bool isOnlyHeight)
    {
        var speed = anemometer.Column;
        return table
            .Holding(quantity)
            .Where(column => column.Height == speed.Height || (isOnlyHeight && column.Height is null))
            .OrderByDescending(column => speed.Name.AsSpan().CommonPrefixLength(column.Name))
            .ThenBy(column => column.Rank)
            .Select(column => contents.Reader(column, column.Unit is { } own && own != speed.Unit ? own : anemometer.Unit))
            .FirstOrDefault();
    }

    private static IEnumerable<Column> Nearest(IEnumerable<Column> columns, Column speed) =>
        columns
            .OrderBy(column => column.Height == speed.Height ? 0 : Math.Abs((column.Height ?? 0) - (speed.Height ?? 0)))
            .ThenBy(column => column.Rank);

    private ValueReader BarometerReader(Column column)
    {
        var unit = column.Unit ?? contents.UnitInCells(column) ?? UnitNames.OfPressure(contents.Typical(column));
        return contents.Reader(column, unit);
    }

    private ValueReader ThermometerReader(Column column, HeightColumns level)
    {
        if ((column.Unit ?? contents.UnitInCells(column)) is { } stated)
            return contents.Reader(column, stated);
        var unit = contents.Typical(column) switch
        {
            > 200 => Unit.Kelvin,
            > 50 => Unit.Fahrenheit,
            _ => Unit.Celsius,
        };
        bool isDoubtful = unit == Unit.Fahrenheit || (unit == Unit.Celsius && level.Speed.Unit == Unit.MilesPerHour);
        if (isDoubtful)
            feedback.Warn(
                $"Column {Prose.Quote(column.Name)} names no unit and was read as {unit.Symbol}. "
                    + $"If that is wrong, add the unit to its header, or give -AirDensity later."
            );
        return contents.Reader(column, unit);
    }
}
