using WindStats.Records;

namespace WindStats.Files;

/// <summary>Chooses the speed columns of a table and, for each, the vane and the other sensors that go with it.</summary>
internal sealed class HeightColumnChoice(TableLayout table, ImportOptions options, List<string> notes, Feedback feedback)
{
    private const string Preamble = "the text above the table";

    private static readonly TextPattern Letter = new(@"^[uv]\s*([(\[].*)?$");

    public List<HeightColumns> Choose()
    {
        var candidates = options.SpeedColumn is { } name ? [(Named(name), null)] : Candidates();
        if (options.SpeedColumn is null && options.Height is { } wanted && candidates.Any(pair => pair.Speed.Height is not null))
        {
            var heights = candidates.Select(pair => pair.Speed.Height).OfType<double>().Distinct().Order().ToList();
            candidates.RemoveAll(pair => !(Math.Abs(wanted - (pair.Speed.Height ?? double.NaN)) < 0.05));
            if (candidates.Count == 0)
                throw new WindStatsException(
                    Fault.HeightNotFound,
                    $"There is no speed at {wanted} m. Choose a -Height from {Prose.List(heights)}, "
                        + $"or scale the records with ConvertTo-WindHeight."
                );
        }

        // Highest first; a column that names no height only where no other has data.
        var withData = candidates
            .OrderByDescending(pair => pair.Speed.Height)
            .ThenBy(pair => pair.Speed.Rank)
            .Select(pair => Speeds(pair.Speed, pair.Northward))
            .Where(level => HasData(level.Speed, level.Northward is null ? 0 : -Row.HighestSpeed, Row.HighestSpeed));
        var levels = (options.AllHeights ? withData.DistinctBy(level => level.Height) : withData.Take(1)).ToList();
        if (levels.Count > 1)
            levels.RemoveAll(level => level.Height is null);
        if (levels.Count == 0)
            levels.Add(Speeds(candidates[0].Speed, candidates[0].Northward));

        Explain(levels[0], [.. candidates.Select(pair => pair.Speed)]);
        return
        [
            .. levels.Select(level => Completed(level, alone: candidates.DistinctBy(pair => pair.Speed.Height).Count() == 1)),
        ];
    }

    private Column Named(string name) =>
        table.Require(name, Quantity.Speed, "-SpeedColumn") is var column && column.Quantity is Quantity.Speed or Quantity.Gust
            ? column
            : column with
            {
                Quantity = Quantity.Speed,
                Unit = UnitNames.In(column.Description, Quantity.Speed),
            };

    private List<(Column Speed, Column? Northward)> Candidates()
    {
        List<(Column Speed, Column? Northward)> found =
        [
            .. table
                .Holding(Quantity.Speed)
                .Where(column => !HoldsCompassPoints(column))
                .Select(column => (column, (Column?)null)),
        ];
        if (!found.All(pair => UnitNames.IsBeaufort(pair.Speed.Description)))
            found.RemoveAll(pair => UnitNames.IsBeaufort(pair.Speed.Description));
        List<Column> east = [.. table.Holding(Quantity.Eastward)],
            north = [.. table.Holding(Quantity.Northward)];
        found.AddRange(
            east.Select(u => (Speed: u, Northward: north.Find(v => v.Height == u.Height)))
                .Where(pair => pair.Northward is not null)
        );
        if (found.Count > 0)
            return found;
        if (east.Count > 0 && north.Count > 0)
        {
            throw new WindStatsException(
                Fault.UnpairedComponents,
                $"The components {Prose.Quote(east[0].Name)} and {Prose.Quote(north[0].Name)} are at different heights, "
                    + $"so together they are no wind. Get both components at one height."
            );
        }

        // V or U beside a direction is a speed. Alone it may be half of a pair, whose magnitude would be a plausible wrong answer.
        var lone = east.Concat(north).ToList();
        bool isNeverNegative = lone.SelectMany(table.SampleOf).All(cell => !cell.StartsWith('-'));
        bool hasVane = table.Holding(Quantity.Direction).Any();
        if (lone.Count > 0 && isNeverNegative && (hasVane || lone.All(column => Letter.IsIn(column.Name))))
            return [.. lone.Select(column => (column with { Quantity = Quantity.Speed }, (Column?)null))];
        throw new WindStatsException(
            Fault.NoSpeedColumn,
            table.HeaderLine < 0
                ? Prose.Of(
                    $"There is no header to say which of the {table.Columns.Count} columns is the speed. "
                        + $"Give its number with -SpeedColumn."
                )
                : $"Found no wind speed among the columns {table.ColumnList()}. Name it with -SpeedColumn, or set -Delimiter."
        );
    }

    private bool HoldsCompassPoints(Column column) =>
        column.Rank == 2 && table.SampleOf(column).Any(cell => !double.IsNaN(ValueReader.CompassPoint(cell)));

    private HeightColumns Speeds(Column speed, Column? northward)
    {
        var (unit, source) = UnitOf(speed);
        return new(
            options.Height ?? speed.Height,
            Reader(speed, unit),
            northward is null ? null : Reader(northward, options.Unit is null ? northward.Unit ?? unit : unit)
        )
        {
            UnitSource = source,
        };
    }

    private (Unit Unit, string? Source) UnitOf(Column column)
    {
        if (options.Unit is { } given)
            return (column.Unit is { IsTenths: true } ? Unit.Of(given).Tenths : Unit.Of(given), "-Unit");
        if (column.Unit is { } stated)
            return (stated, table.Format == WindFileFormat.Delimited ? "the header" : "the format");
        if (UnitInCells(column) is { } inCells)
            return (inCells, "the cells");
        return table.Preamble.Select(line => UnitNames.In(line, Quantity.Speed)).OfType<Unit>().Distinct().ToList() is [var only]
            ? (only, Preamble)
            : (Unit.MetersPerSecond, null);
    }

    private Unit? UnitInCells(Column column) =>
        table
            .SampleOf(column)
            .Where(cell => !NumberText.IsNumber(cell))
            .Select(cell => NumberText.WithSuffix(cell).Suffix)
            .Where(suffix => suffix.Length > 0)
            .Select(suffix => UnitNames.Exactly(suffix, column.Quantity))
            .FirstOrDefault(unit => unit is not null);

    private void Explain(HeightColumns level, List<Column> candidates)
    {
        var (column, unit) = (level.Speed.Column, level.Speed.Unit);
        string name = Prose.Quote(column.Name);
        if (UnitNames.IsBeaufort(column.Description) && options.Unit is null)
            throw new WindStatsException(
                Fault.UnsupportedUnit,
                $"Column {name} is in Beaufort forces, which are ranges and not speeds. "
                    + $"Name a column of speeds with -SpeedColumn."
            );
        if (level.UnitSource == Preamble)
            feedback.Warn(
                $"Column {name} names no unit, so {unit.Symbol} was taken from {Preamble}. "
                    + $"Give -Unit to confirm or correct it."
            );
        if (column.Unit is { } stated && stated != unit)
            feedback.Warn($"The file gives {name} in {stated.Symbol}, but it was read as {unit.Symbol} because of -Unit.");

        var rivals = candidates.Where(other => other != column && other.Height is null && other.Rank == column.Rank).ToList();
        if (column.Height is null && rivals.Count > 0)
            feedback.Warn(
                $"Took the speed from {name}, not from {Prose.List(rivals.Select(other => Prose.Quote(other.Name)), 5)}. "
                    + $"Choose with -SpeedColumn."
            );
        notes.Add(
            options.SpeedColumn is not null ? $"The speed is {name}, because -SpeedColumn says so."
            : candidates.Count > 1 && column.Height is not null ? $"The speed is {name}, the highest that has data."
            : $"The speed is {name}, by its name."
        );
        notes.Add(
            $"Its unit is {unit.Symbol}, {(level.UnitSource is null ? "assumed because nothing names one" : $"from {level.UnitSource}")}."
        );
    }

    private HeightColumns Completed(HeightColumns level, bool alone)
    {
        var speed = level.Speed.Column;
        var vanes = options.DirectionColumn is { } name
            ? [table.Require(name, Quantity.Direction, "-DirectionColumn")]
            : Nearest(
                table.Columns.Where(column =>
                    column.Quantity == Quantity.Direction || (column.Quantity == Quantity.Speed && HoldsCompassPoints(column))
                ),
                speed
            );
        var directions = vanes
            .Select(vane =>
                Reader(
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
                : directions.Count > 1 ? directions.Find(vane => HasData(vane, 0, 360))
                : directions.FirstOrDefault(),
            Gust = Beside(Quantity.Gust),
            Deviation = Beside(Quantity.Deviation),
            Temperature = Nearest(table.Holding(Quantity.Temperature), speed)
                .Select(column => Thermometer(column, level))
                .FirstOrDefault(),
            Pressure = Nearest(table.Holding(Quantity.Pressure), speed)
                .Select(column => Reader(column, column.Unit ?? UnitInCells(column) ?? UnitNames.OfPressure(Typical(column))))
                .FirstOrDefault(),
        };

        // The gust or deviation of the same anemometer: at its height, and with the most similar name.
        ValueReader? Beside(Quantity quantity) =>
            table
                .Holding(quantity)
                .Where(column => column.Height == speed.Height || (alone && column.Height is null))
                .OrderByDescending(column => speed.Name.AsSpan().CommonPrefixLength(column.Name))
                .ThenBy(column => column.Rank)
                .Select(column => Reader(column, column.Unit is { } own && own != speed.Unit ? own : level.Speed.Unit))
                .FirstOrDefault();
    }

    private static IEnumerable<Column> Nearest(IEnumerable<Column> columns, Column speed) =>
        columns
            .OrderBy(column => column.Height == speed.Height ? 0 : Math.Abs((column.Height ?? 0) - (speed.Height ?? 0)))
            .ThenBy(column => column.Rank);

    private ValueReader Thermometer(Column column, HeightColumns level)
    {
        if ((column.Unit ?? UnitInCells(column)) is { } stated)
            return Reader(column, stated);
        var unit = Typical(column) switch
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
        return Reader(column, unit);
    }

    private double Typical(Column column) =>
        table
            .Rows()
            .Select(row => NumberText.Plain(row.GetSpan(column.Index)))
            .Take(100_000)
            .Where(value => value > 0 && !RowParser.IsCode(value))
            .Take(21)
            .Order()
            .ToList()
            is { Count: > 0 } values
            ? values[values.Count / 2]
            : 0;

    private bool HasData(ValueReader reader, double lowest, double highest) =>
        table
            .Rows()
            .Any(row =>
            {
                feedback.Token.ThrowIfCancellationRequested();
                return reader.Read(row) is var value && value >= lowest && value <= highest;
            });

    private ValueReader Reader(Column column, Unit unit) => new(column, unit, options.MissingValues);
}
