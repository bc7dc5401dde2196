namespace WindStats;

/// <summary>Downloads from NREL's WIND Toolkit, whose rows may have more cells than the header has names.</summary>
internal static class WindToolkit
{
    private static readonly Pattern Site = new(@"^""?SiteID\W+(\w+)");
    private static readonly Pattern Header = new(@"^""?Year\W+Month\W+Day\W+Hour\b");

    public static Table? Describe(TextFile file) =>
        Site.Capture(file.Lines[0]) is { } site && Table.Under(file, Header) is { } table
            ? table with
            {
                Station = site,
                AllowsExtraCells = true,
            }
            : null;
}
