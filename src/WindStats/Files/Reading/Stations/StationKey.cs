using CsvHelper;

namespace WindStats.Files;

/// <summary>The column, or the columns together, that name a row's station.</summary>
internal sealed class StationKey(params Column[] columns)
{
    private readonly int[] _indexes = [.. columns.Select(column => column.Index)];

    public Column[] Columns => columns;

    public string ColumnNames => string.Join(" and ", columns.Select(column => Prose.Quote(column.Name)));

    public byte[][] CellsOf(CsvReader row) => Array.ConvertAll(_indexes, index => row.GetSpan(index).ToArray());

    public bool Matches(CsvReader row, byte[][] cells)
    {
        for (int i = 0; i < _indexes.Length; i++)
        {
            if (!row.GetSpan(_indexes[i]).SequenceEqual(cells[i]))
                return false;
        }
        return true;
    }
}
