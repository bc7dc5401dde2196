namespace WindStats.Files;

/// <summary>Reads a header: its separator, its names, and the rows of units between it and the data.</summary>
internal static class TableHeader
{
    private const int MostUnitRows = 4;

    private static readonly TextPattern SpacedUnit = new(@"\s+(?=[(\[])");

    public static TableLayout Read(TextFile file, int line, char? separator)
    {
        var lines = file.Lines;
        int next = line + 1;
        string header = lines[line];

        // A spreadsheet cell may hold a line break.
        int closing =
            header.AsSpan().Count('"') % 2 == 0
                ? -1
                : Enumerable
                    .Range(next, Math.Min(30, lines.Count - next))
                    .TakeWhile(i => !char.IsAsciiDigit(lines[i].TrimStart('"').FirstOrDefault()))
                    .FirstOrDefault(i => lines[i].AsSpan().Count('"') % 2 == 1, -1);
        if (closing > 0)
            (header, next) = (string.Join(' ', lines[line..(closing + 1)]), closing + 1);

        char chosen = separator
            ?? CellText
                .Separators[..^1]
                .Where(header.Contains)
                .DefaultIfEmpty(CellText.Spaces)
                .MaxBy(mark => CellText.Split(header, mark).Length);
        List<string[]> below = [];
        int data = next;
        for (
            ;
            data < lines.Count && below.Count <= MostUnitRows && CellText.Split(lines[data], chosen) is var cells && !TableLayout.IsData(cells);
            data++
        )
        {
            if (CellText.Width(cells) > 0)
                below.Add(cells);
        }
        if (below.Count > MostUnitRows)
            (data, below) = (next, []);

        header = header.TrimStart('#', ' ');
        string[] first = data < lines.Count ? CellText.Split(lines[data], chosen) : [];
        string[] names = chosen == CellText.Spaces ? SpacedNames(header, first) : CellText.Split(header, chosen);
        if (chosen == CellText.Spaces)
            below.RemoveAll(cells => cells.Length != names.Length);
        return new(file, chosen, line, data, ColumnNames.Describe(names, below));
    }

    /// <summary>Between spaces, a name may be several words, and one name may stand over both a date and a time.</summary>
    private static string[] SpacedNames(string header, string[] row)
    {
        int clock = Array.FindIndex(row, cell => TimeStamp.Parse(cell) is { HasClock: true, HasDate: false });
        string[][] readings =
        [
            CellText.Split(SpacedUnit.Replace(header, ""), CellText.Spaces),
            header
                .Replace("\t", "  ", StringComparison.Ordinal)
                .Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
        ];
        return Array.Find(readings, names => names.Length == row.Length)
            ?? (
                clock > 0 && Array.Find(readings, names => names.Length == row.Length - 1) is { } joined
                    ? [.. joined[..clock], "time", .. joined[clock..]]
                    : readings[0]
            );
    }
}
