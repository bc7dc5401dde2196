namespace WindStats.Files;

/// <summary>Campbell Scientific's TOA5: a line about the logger, then rows of names, units and processing.</summary>
internal static class Toa5
{
    private static readonly TextPattern Start = new("^\"?TOA5\\b");

    public static TableLayout? Describe(TextFile file) =>
        file.Lines.Count > 1 && Start.IsIn(file.Lines[0]) && TableLayout.At(file, 1) is var table
            ? table with
            {
                Station = CellText.Split(file.Lines[0], table.Separator).ElementAtOrDefault(1) is { Length: > 0 } name ? name : null,
            }
            : null;
}
