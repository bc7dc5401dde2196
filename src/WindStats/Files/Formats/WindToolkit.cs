namespace WindStats.Files;

/// <summary>Downloads from NREL's WIND Toolkit, whose rows may have more cells than the header has names.</summary>
internal static class WindToolkit
{
    private static readonly TextPattern Site = new(@"^""?SiteID\W+(\w+)");
    private static readonly TextPattern Header = new(@"^""?Year\W+Month\W+Day\W+Hour\b");

    public static TableLayout? Describe(TextFile file) =>
        Site.Capture(file.Lines[0]) is { } site && TableLayout.Under(file, Header) is { } table
            ? table with
            {
                Station = site,
                AllowsExtraCells = true,
            }
            : null;
}
