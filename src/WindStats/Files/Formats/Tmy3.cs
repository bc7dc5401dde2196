namespace WindStats.Files;

/// <summary>NREL's typical meteorological year, version 3. The first line names the station. Direction 0 is undefined.</summary>
internal static class Tmy3
{
    private static readonly TextPattern Header = new(@"^""?Date \(MM/DD/YYYY\)\W+Time \(HH:MM\)\W+ETR ");

    public static TableLayout? Describe(TextFile file) =>
        TableLayout.Under(file, Header) is { } table
            ? table.Change(column => column.Quantity == Quantity.Direction ? column with { Codes = [0] } : column) with
            {
                Station = table.HeaderLine > 0 ? CellText.Split(file.Lines[0], table.Separator).ElementAtOrDefault(1) : null,
                IsTypicalYear = true,
                StampAt = StampPosition.End,
            }
            : null;
}
