using WindStats.Records;

namespace WindStats.Files;

/// <summary>Looks into a column's cells for what its name does not say.</summary>
internal sealed class ColumnContents(TableLayout table, ImportOptions options, Feedback feedback)
{
    public bool HoldsCompassPoints(Column column) =>
        column.Rank == ColumnRank.Implied
        && table.SampleOf(column).Any(cell => !double.IsNaN(ValueReader.CompassPoint(cell)));

    public Unit? UnitInCells(Column column) =>
        table
            .SampleOf(column)
            .Where(cell => !NumberText.IsNumber(cell))
            .Select(cell => NumberText.WithSuffix(cell).Suffix)
            .Where(suffix => suffix.Length > 0)
            .Select(suffix => UnitNames.Exactly(suffix, column.Quantity))
            .FirstOrDefault(unit => unit is not null);

    public double Typical(Column column) =>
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

    public bool HasData(ValueReader reader, double lowest, double highest) =>
        table
            .Rows()
            .Any(row =>
            {
                feedback.Token.ThrowIfCancellationRequested();
                return reader.Read(row) is var value && value >= lowest && value <= highest;
            });

    public ValueReader Reader(Column column, Unit unit) => new(column, unit, options.MissingValues);
}
