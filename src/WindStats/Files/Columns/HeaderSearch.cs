namespace WindStats.Files;

/// <summary>Finds the header and the separator of a table that follows no known format.</summary>
internal static class HeaderSearch
{
    private const int MostCandidates = 400;

    public static TableLayout Find(TextFile file, ImportOptions options)
    {
        char[] separators = options.Delimiter is { } given ? [given] : CellText.Separators;
        var table = Best(file, separators, table =>
            options.SpeedColumn is { } name ? table.Columns.Find(column => column.IsNamed(name)) : SpeedOf(table)
        );
        if (table is not null)
            return table;

        // No speed column by name. The rows may stand alone; else any header serves, for a column number or for the error.
        int first = file.Lines.FindIndex(line => !string.IsNullOrWhiteSpace(line));
        bool startsWithData = file
            .Lines.Skip(first)
            .Take(3)
            .All(line => string.IsNullOrWhiteSpace(line) || separators.Any(mark => TableLayout.IsData(CellText.Split(line, mark))));
        bool startsWithWord = file.WordLines.Contains(first) && file.Lines[first].TrimStart()[0] is not ('.' or '-');
        if (startsWithData && (!startsWithWord || NumberText.IsNumber(options.SpeedColumn ?? "")))
            return Headless(file, first, options);
        return Best(file, separators, table => table.Columns.Find(column => table.SampleOf(column).Take(1).Any(NumberText.IsNumber)))
            ?? TableLayout.At(file, first, options.Delimiter);
    }

    /// <summary>
    /// The first header that has a wanted column and values below it. Titles and settings can look like one, but explain
    /// less.
    /// </summary>
    public static TableLayout? Best(TextFile file, char[] separators, Func<TableLayout, Column?> wanted)
    {
        (TableLayout Table, (bool Fits, int Known, int Line) Score)? best = null;
        foreach (int line in file.WordLines.Take(MostCandidates).Union(file.Lines[0].Any(char.IsLetter) ? [0] : []).Order())
        {
            if (
                best is ({ } sure, var score)
                && line >= sure.DataLine
                && ((score.Fits && score.Known > 1) || line - sure.DataLine > 20)
            )
                break;
            foreach (char separator in separators.Where(mark => file.Lines[line].Contains(mark) || mark == separators[0]))
            {
                string[] names = CellText.Split(file.Lines[line], separator);
                if (3 * names.Count(TableLayout.IsValue) >= CellText.Width(names))
                    continue;
                var table = TableLayout.At(file, line, separator);
                if (
                    wanted(table) is { } column
                    && Score(table, column) is { } candidate
                    && (best is null || candidate.CompareTo(best.Value.Score) > 0)
                )
                    best = (table, candidate);
            }
        }
        return best?.Table;
    }

    private static Column? SpeedOf(TableLayout table) =>
        table
            .Columns.Where(column => column.Quantity is Quantity.Speed or Quantity.Eastward or Quantity.Northward)
            .MinBy(column => column.Rank);

    private static (bool, int, int)? Score(TableLayout table, Column column)
    {
        var rows = table
            .File.Lines.Skip(table.DataLine)
            .Take(40)
            .Select(line => CellText.Split(line, table.Separator))
            .Where(cells => CellText.Width(cells) > 0)
            .Take(9)
            .ToList();
        int width = table.Columns.Count,
            known = table.Columns.Select(other => other.Quantity).Distinct().Count(quantity => quantity != Quantity.Other);
        bool fits =
            2 * rows.Count(cells => CellText.Width(cells) <= width && (cells.Length >= width || table.Separator != CellText.Spaces))
            >= rows.Count;
        bool hasValues =
            2 * rows.Count(cells => TableLayout.IsData(cells) && IsMeasurement(cells.ElementAtOrDefault(column.Index) ?? ""))
            >= rows.Count;
        return hasValues || (fits && known > 1) ? (fits && rows.Count > 0, known, table.HeaderLine) : null;

        static bool IsMeasurement(string cell) =>
            NumberText.IsNumber(cell) || ValueReader.IsCalmOrMissing(cell) || (TableLayout.IsValue(cell) && !TimeStamp.Parse(cell).HasDate);
    }

    private static TableLayout Headless(TextFile file, int first, ImportOptions options)
    {
        var lines = file.Lines.Where(line => !string.IsNullOrWhiteSpace(line)).ToList();
        int loneValues = lines.Count(line => TableLayout.IsData([line.Trim().Trim('"')]) && !TimeStamp.Parse(line).HasDate);
        if (loneValues >= 0.8 * lines.Count && options is { Delimiter: null or ';', SpeedColumn: null or "1" })
        {
            // "5,270" could be 5.27 m/s, or 5 m/s from the west.
            return options.Delimiter is null && lines.Any(line => line.Trim().Split(',') is [_, { Length: 3 }])
                ? throw new WindStatsException(
                    Fault.NoSpeedColumn,
                    $"There is no header, and {Prose.Quote(lines[0])} could be one number or two. "
                        + $"Give -Delimiter ';' for decimal commas, or -Delimiter ',' -SpeedColumn 1."
                )
                : TableLayout.Headless(file, ';', first, new Column(0, "1", Quantity.Speed));
        }
        return TableLayout.Headless(file, options.Delimiter ?? CellText.Separators.FirstOrDefault(file.Lines[first].Contains, ';'), first);
    }
}
