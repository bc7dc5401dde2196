using CsvHelper;

namespace WindStats.Files;

/// <summary>A column of compass points beside one of degrees. Where it says Variable, 0 degrees is no direction.</summary>
internal sealed class DirectionInWords(Column words)
{
    private const double LeastShareOfDirections = 0.8;

    public static DirectionInWords? Of(TableLayout table, HeightColumns[] levels, List<string> notes)
    {
        if (levels[0].Direction?.Column is not { } vane)
            return null;
        var words = table.Columns.Find(column =>
            column.Index != vane.Index && (column.Height is null || column.Height == vane.Height) && HoldsWords(table, column)
        );
        if (words is null)
            return null;
        notes.Add($"A direction of 0 is none where {Prose.Quote(words.Name)} says that the wind is variable.");
        return new(words);
    }

    public bool Cancels(CsvReader row, Column vane) =>
        (words.Height is null || words.Height == vane.Height) && IsVariable(TextFile.Decode(row.GetSpan(words.Index)));

    /// <summary>A lone V is west in the Nordic languages.</summary>
    private static bool IsVariable(string cell) => cell.Trim().Length > 1 && ValueReader.IsVariable(cell);

    /// <summary>A flag that is N throughout is no direction, so one cell at least must be longer than a letter.</summary>
    private static bool HoldsWords(TableLayout table, Column column)
    {
        if (table.SampleOf(column).FirstOrDefault() is not { } first || !char.IsLetter(first[0]))
            return false;
        string[] cells = [.. table.SampleOf(column).Where(cell => !ValueReader.IsCalmOrMissing(cell))];
        int directions = cells.Count(cell => IsVariable(cell) || !double.IsNaN(ValueReader.CompassPoint(cell)));
        return cells.Any(cell => cell.Length > 1) && directions >= LeastShareOfDirections * cells.Length;
    }
}
