using WindStats.Records;

namespace WindStats.Files;

/// <summary>Chooses the speed columns of a table and, for each, the vane and the other sensors that go with it.</summary>
internal sealed class HeightColumnChoice(TableLayout table, ImportOptions options, List<string> notes, Feedback feedback)
{
    private const string Preamble = "the text above the table";

    private readonly ColumnContents contents = new(table, options, feedback);

    public List<HeightColumns> Choose()
    {
        var search = new SpeedColumnSearch(table, contents);
        var companions = new CompanionChoice(table, options, contents, feedback);
        var candidates = options.SpeedColumn is { } name ? [(search.Named(name), null)] : search.Candidates();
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
            .Where(level => contents.HasData(level.Speed, level.Northward is null ? 0 : -Row.HighestSpeed, Row.HighestSpeed));
        var levels = (options.AllHeights ? withData.DistinctBy(level => level.Height) : withData.Take(1)).ToList();
        if (levels.Count > 1)
            levels.RemoveAll(level => level.Height is null);
        if (levels.Count == 0)
            levels.Add(Speeds(candidates[0].Speed, candidates[0].Northward));

        Explain(levels[0], [.. candidates.Select(pair => pair.Speed)]);
        return
        [
            .. levels.Select(level => companions.Completed(level, alone: candidates.DistinctBy(pair => pair.Speed.Height).Count() == 1)),
        ];
    }

    private HeightColumns Speeds(Column speed, Column? northward)
    {
        var (unit, source) = UnitOf(speed);
        return new(
            options.Height ?? speed.Height,
            contents.Reader(speed, unit),
            northward is null ? null : contents.Reader(northward, options.Unit is null ? northward.Unit ?? unit : unit)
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
        if (contents.UnitInCells(column) is { } inCells)
            return (inCells, "the cells");
        return table.Preamble.Select(line => UnitNames.In(line, Quantity.Speed)).OfType<Unit>().Distinct().ToList() is [var only]
            ? (only, Preamble)
            : (Unit.MetersPerSecond, null);
    }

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
}
