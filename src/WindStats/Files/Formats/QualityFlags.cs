namespace WindStats.Files;

/// <summary>Empties the cells that their publisher has flagged as suspect or wrong, so that they count as missing.</summary>
internal static class QualityFlags
{
    /// <param name="table">A table whose measurements are described. Those that have a unit, and directions, are checked.</param>
    /// <param name="flagName">The name of the column that holds a column's flags.</param>
    /// <param name="rejects">Whether a flag rejects its value.</param>
    public static TableLayout Applied(TableLayout table, Func<string, string> flagName, Func<string, bool> rejects)
    {
        List<(int Value, int Flag)> pairs = [];
        foreach (var column in table.Columns.Where(IsMeasurement))
        {
            if (table.Named(flagName(column.Name)) is { } flag)
                pairs.Add((column.Index, flag.Index));
        }
        if (pairs.Count == 0 || table.Separator == CellText.Spaces)
            return table;
        int cellsNeeded = 1 + pairs.Max(pair => Math.Max(pair.Value, pair.Flag));
        return table.Rewritten(WithoutRejected);

        string WithoutRejected(string line)
        {
            var cells = Cells(line, table.Separator, cellsNeeded);
            var rejected = pairs.Where(pair =>
                Math.Max(pair.Value, pair.Flag) < cells.Count && rejects(line[cells[pair.Flag]].Trim(' ', '"'))
            );

            // From the right, so that the cells still to be emptied stay where they are.
            string result = line;
            foreach (var (value, _) in rejected.Reverse())
                result = result[..cells[value].Start] + result[cells[value].End..];
            return result;
        }
    }

    private static bool IsMeasurement(Column column) =>
        column.Unit is not null || column.Quantity.IsWind || column.Quantity is Quantity.Temperature or Quantity.Pressure;

    private static List<Range> Cells(string line, char separator, int most)
    {
        List<Range> cells = new(most);
        bool isQuoted = false;
        int start = 0;
        for (int i = 0; i <= line.Length && cells.Count < most; i++)
        {
            if (i == line.Length || (line[i] == separator && !isQuoted))
            {
                cells.Add(start..i);
                start = i + 1;
            }
            else if (line[i] == '"')
                isQuoted = !isQuoted;
        }
        return cells;
    }
}
