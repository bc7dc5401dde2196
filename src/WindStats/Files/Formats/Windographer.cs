namespace WindStats;

/// <summary>Windographer's text export. Where the columns name no unit, that of the calm threshold is theirs.</summary>
internal static class Windographer
{
    private static readonly Pattern Start = new("^\"?Created .* by Windographer");
    private static readonly Pattern Header = new("^\"?Date/Time");
    private static readonly Pattern Threshold = new(@"Calm threshold = [\d.,]+(.*)");

    public static Table? Describe(TextFile file) =>
        Start.IsIn(file.Lines[0]) && Table.Under(file, Header) is { } table
            ? table.Assuming(Quantity.Speed, UnitNames.In(table.Above(Threshold) ?? "", Quantity.Speed))
            : null;
}
