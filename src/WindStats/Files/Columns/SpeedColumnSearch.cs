namespace WindStats.Files;

/// <summary>Finds the columns that could give the wind speed.</summary>
internal sealed class SpeedColumnSearch(TableLayout table, ColumnContents contents)
{
    private static readonly TextPattern Letter = new(@"^[uv]\s*([(\[].*)?$");

    public Column Named(string name) =>
        table.Require(name, Quantity.Speed, "-SpeedColumn") is var column && column.Quantity is Quantity.Speed or Quantity.Gust
            ? column
            : column with
            {
                Quantity = Quantity.Speed,
                Unit = UnitNames.In(column.Description, Quantity.Speed),
            };

    public List<(Column Speed, Column? Northward)> Candidates()
    {
        List<(Column Speed, Column? Northward)> found =
        [
            .. table
                .Holding(Quantity.Speed)
                .Where(column => !contents.HoldsCompassPoints(column))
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
}
