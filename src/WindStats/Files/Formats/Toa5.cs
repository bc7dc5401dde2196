namespace WindStats.Files;

/// <summary>Campbell Scientific's TOA5: a line about the logger, then rows of names, units and processing.</summary>
internal static class Toa5
{
    private static readonly TextPattern Start = new("^\"?TOA5\\b");

    public static TableLayout? Describe(TextFile file)
    {
        if (file.Lines.Count < 2 || !Start.IsIn(file.Lines[0]))
            return null;
        var table = TableLayout.At(file, 1);
        string? station = CellText.Split(file.Lines[0], table.Separator).ElementAtOrDefault(1);
        return table with { Station = string.IsNullOrEmpty(station) ? null : station };
    }
}
