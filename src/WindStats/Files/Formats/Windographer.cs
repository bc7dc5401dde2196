namespace WindStats.Files;

/// <summary>Windographer's text export. Where the columns name no unit, that of the calm threshold is theirs.</summary>
internal static class Windographer
{
    private static readonly TextPattern Start = new("^\"?Created .* by Windographer");
    private static readonly TextPattern Header = new("^\"?Date/Time");
    private static readonly TextPattern Threshold = new(@"Calm threshold = [\d.,]+(.*)");
    private static readonly TextPattern Position = new(@"Time stamps indicate the (\w+)");

    public static TableLayout? Describe(TextFile file) =>
        Start.IsIn(file.Lines[0]) && TableLayout.Under(file, Header)?.Change(Nrg.ByAnalogUnit) is { } table
            ? table.Assuming(Quantity.Speed, UnitNames.In(table.Above(Threshold) ?? "", Quantity.Speed)) with
            {
                StampAt = PositionIn(table),
            }
            : null;

    private static StampPosition? PositionIn(TableLayout table) =>
        table.Above(Position)?.ToLowerInvariant() switch
        {
            "beginning" or "start" => StampPosition.Start,
            "end" => StampPosition.End,
            _ => null,
        };
}
