namespace WindStats.Files;

/// <summary>Campbell Scientific's TOA5: a line about the logger, then rows of names, units and processing.</summary>
internal static class Toa5
{
    private const int ProcessingLine = 3;

    private static readonly TextPattern Start = new("^\"?TOA5\\b");
    private static readonly TextPattern Average = new("^(Avg|WVc)$");

    public static TableLayout? Describe(TextFile file)
    {
        if (file.Lines.Count < 2 || !Start.IsIn(file.Lines[0]))
            return null;
        var table = TableLayout.At(file, 1);
        string? station = CellText.Split(file.Lines[0], table.Separator).ElementAtOrDefault(1);
        string[] processing = table.DataLine > ProcessingLine ? CellText.Split(file.Lines[ProcessingLine], table.Separator) : [];
        return table.Change(column => column with { AveragesStep = IsAverage(column) }) with
        {
            Station = string.IsNullOrEmpty(station) ? null : station,
            StampAt = StampPosition.End,
        };

        bool IsAverage(Column column) => Average.IsIn(processing.ElementAtOrDefault(column.Index) ?? "");
    }
}
