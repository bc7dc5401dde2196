namespace WindStats.Files;

/// <summary>Finds the columns that could give the wind speed.</summary>
internal sealed class SpeedColumnSearch(TableLayout table, ColumnContents contents)
{
    private static readonly TextPattern LetterAlone = new(@"^[uv]\s*([(\[].*)?$");

    /// <summary>The column that the user named, as a speed whatever its name suggests.</summary>
    public SpeedCandidate Named(string name)
    {
        var column = table.Require(name, Quantity.Speed, "-SpeedColumn");
        if (column.Quantity is Quantity.Speed or Quantity.Gust)
            return new(column);
        if (PairOf(column) is { } pair)
            return pair;
        return new(column with { Quantity = Quantity.Speed, Unit = UnitNames.In(column.Description, Quantity.Speed) });
    }

    /// <summary>Every speed and every pair of components. Having none is an error.</summary>
    public List<SpeedCandidate> Candidates()
    {
        var found = Speeds();
        List<Column> east = [.. table.Holding(Quantity.Eastward)];
        List<Column> north = [.. table.Holding(Quantity.Northward)];
        foreach (var eastward in east)
        {
            if (north.Find(column => column.Height == eastward.Height) is { } northward)
                found.Add(new(eastward, northward));
        }
        if (found.Count > 0)
            return found;

        // DWD publishes gusts in files of their own.
        if (table.Format == WindFileFormat.Dwd && table.Holding(Quantity.Gust).FirstOrDefault() is { } gust)
            return [new(gust)];
        if (east.Count > 0 && north.Count > 0)
            throw Unpaired(east[0], north[0]);

        List<Column> lone = [.. east, .. north];
        if (!AreSpeeds(lone))
            throw NoSpeed();
        return [.. lone.Select(column => new SpeedCandidate(column with { Quantity = Quantity.Speed }))];
    }

    /// <summary>Beaufort forces are kept only where there is no other speed.</summary>
    private List<SpeedCandidate> Speeds()
    {
        var speeds = table.Holding(Quantity.Speed).Where(column => !contents.HoldsCompassPoints(column)).ToList();
        if (!speeds.All(column => UnitNames.IsBeaufort(column.Description)))
            speeds.RemoveAll(column => UnitNames.IsBeaufort(column.Description));
        return speeds.ConvertAll(column => new SpeedCandidate(column));
    }

    /// <summary>A component that goes below zero is no speed, so naming it stands for the wind of its pair.</summary>
    private SpeedCandidate? PairOf(Column named)
    {
        if (!named.Quantity.IsComponent || !table.SampleOf(named).Any(cell => cell.StartsWith('-')))
            return null;
        bool isEastward = named.Quantity == Quantity.Eastward;
        var others = table.Holding(isEastward ? Quantity.Northward : Quantity.Eastward);
        if (others.FirstOrDefault(column => column.Height == named.Height) is not { } other)
            return null;
        return isEastward ? new(named, other) : new(other, named);
    }

    /// <summary>
    /// V or U beside a direction is a speed. Alone it may be half of a pair, whose magnitude would be a plausible wrong answer.
    /// </summary>
    private bool AreSpeeds(List<Column> loneComponents)
    {
        bool isNeverNegative = loneComponents.SelectMany(table.SampleOf).All(cell => !cell.StartsWith('-'));
        if (loneComponents.Count == 0 || !isNeverNegative)
            return false;
        bool hasVane = table.Holding(Quantity.Direction).Any();
        return hasVane || loneComponents.All(column => LetterAlone.IsIn(column.Name));
    }

    private static WindStatsException Unpaired(Column eastward, Column northward) =>
        new(
            Fault.UnpairedComponents,
            $"The components {Prose.Quote(eastward.Name)} and {Prose.Quote(northward.Name)} are at different heights, "
                + $"so together they are no wind. Get both components at one height."
        );

    private WindStatsException NoSpeed() =>
        new(
            Fault.NoSpeedColumn,
            table.HeaderLine < 0
                ? Prose.Of(
                    $"There is no header to say which of the {table.Columns.Count} columns is the speed. "
                        + $"Give its number with -SpeedColumn."
                )
                : $"Found no wind speed among the columns {table.ColumnList()}. Name it with -SpeedColumn, or set -Delimiter."
        );
}
