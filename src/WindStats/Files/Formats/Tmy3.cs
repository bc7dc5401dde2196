namespace WindStats.Files;

/// <summary>NREL's typical meteorological year, version 3. The first line names the station.</summary>
internal static class Tmy3
{
    private static readonly TextPattern Header = new(@"^""?Date \(MM/DD/YYYY\)\W+Time \(HH:MM\)\W+ETR ");

    public static TableLayout? Describe(TextFile file) =>
        TableLayout.Under(file, Header) is { } table
            ? table with
            {
                Station = table.HeaderLine > 0 ? CellText.Split(file.Lines[0], table.Separator).ElementAtOrDefault(1) : null,
                IsTypicalYear = true,
                StampAt = StampPosition.End,
            }
            : null;
}
