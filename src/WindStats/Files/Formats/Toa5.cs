namespace WindStats.Files;

/// <summary>Campbell Scientific's TOA5: a line about the logger, then rows of names, units and processing.</summary>
internal static class Toa5
{
    private const int MostLinesAboveNames = 20;

    private static readonly TextPattern Start = new("^\"?TOA5\\b");
    private static readonly TextPattern Names = new("^\"?timestamp\\b");
    private static readonly TextPattern Average = new("^(Avg|WVc)$");

    public static TableLayout? Describe(TextFile file)
    {
        if (file.Lines.Count < 2 || !Start.IsIn(file.Lines[0]))
            return null;

        // The names are on the second line, unless someone has typed remarks above them.
        int header = Math.Max(1, file.Lines.Take(MostLinesAboveNames).ToList().FindIndex(Names.IsIn));
        int processingLine = header + 2;
        var table = TableLayout.At(file, header);
        string? station = CellText.Split(file.Lines[0], table.Separator).ElementAtOrDefault(1);
        string[] processing = table.DataLine > processingLine ? CellText.Split(file.Lines[processingLine], table.Separator) : [];
        return table.Change(column => column with { AveragesStep = IsAverage(column) }) with
        {
            Station = string.IsNullOrEmpty(station) ? null : station,
            StampAt = StampPosition.End,
        };

        bool IsAverage(Column column) => Average.IsIn(processing.ElementAtOrDefault(column.Index) ?? "");
    }
}
