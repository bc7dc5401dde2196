namespace WindStats.Files;

/// <summary>Text exports of NRG Systems' SymphoniePRO loggers. An analog channel is known only by its unit.</summary>
internal static class Nrg
{
    private static readonly TextPattern Header = new(@"^""?Timestamp\W+Ch\d+_");
    private static readonly TextPattern Site = new(@"^Site Number:\W*(\w+)");
    private static readonly TextPattern Analog = new("_Analog_.*_Avg_(.+)$");
    private static readonly TextPattern Average = new("_Avg_");

    public static TableLayout? Describe(TextFile file) =>
        TableLayout.Under(file, Header) is { } table
            ? table.Change(ByAnalogUnit).Change(ByStatistic) with
            {
                Station = table.Above(Site),
            }
            : null;

    private static Column ByStatistic(Column column) => column with { AveragesStep = Average.IsIn(column.Name) };

    public static Column ByAnalogUnit(Column column)
    {
        if (Analog.Capture(NameText.WithoutBrackets(column.Name).Trim()) is not { } unit)
            return column;
        return As(column, Quantity.Temperature, unit) ?? As(column, Quantity.Pressure, unit) ?? column;
    }

    /// <summary>The column as a quantity, if its unit is one of that quantity's.</summary>
    public static Column? As(Column column, Quantity quantity, string unit) =>
        UnitNames.Exactly(unit.Replace('_', ' '), quantity) is { } known
            ? column with
            {
                Quantity = quantity,
                Unit = known,
            }
            : null;
}
