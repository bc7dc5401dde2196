namespace WindStats.Files;

/// <summary>Hourly data from Environment and Climate Change Canada, in English or French. Direction 0 means none.</summary>
internal static class EnvironmentCanada
{
    private static readonly TextPattern Header = new(@"(Wind Dir|Dir\. du vent) \(10s deg\)");
    private static readonly TextPattern Station = new(@"^""?(?:Station Name|Nom de la Station)""?[,;\t]""?([^"";\t]*[^"",;\t])");

    public static TableLayout? Describe(TextFile file) =>
        TableLayout.Under(file, Header) is { } table
            ? table.Change(column => column.Quantity == Quantity.Direction ? column with { Codes = [0] } : column) with
            {
                Station = table.Above(Station),
            }
            : null;
}
