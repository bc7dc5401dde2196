namespace WindStats.Files;

/// <summary>Gives columns the roles that their units show, where their names show none or another.</summary>
internal static class ColumnsByUnit
{
    private const string Source = "its unit";

    /// <summary>Where no name says wind speed, a speed beside an angle is a wind, in any language.</summary>
    public static List<Column> Completed(List<Column> named)
    {
        var columns = named.ConvertAll(AsVaneIfInDegrees);
        if (columns.Exists(column => column.Quantity.GivesSpeed))
            return columns;
        var withSpeeds = columns.ConvertAll(AsSpeed);
        if (!withSpeeds.Exists(column => column.Quantity == Quantity.Speed))
            return columns;
        if (columns.Exists(column => column.Quantity == Quantity.Direction))
            return withSpeeds;
        return columns.Exists(MayBeVane) ? withSpeeds.ConvertAll(column => MayBeVane(column) ? AsVane(column) : column) : columns;
    }

    /// <summary>Whether a column is an angle whose name says nothing against its being the wind's direction.</summary>
    public static bool MayBeVane(Column column)
    {
        if (column.Quantity != Quantity.Other || !UnitNames.IsAngle(column.Description))
            return false;
        string words = NameText.Words(column.Description);
        bool isOtherThing = WindWords.OtherAngle.IsIn(words) || AirWords.NotAir.IsIn(words);
        return !isOtherThing && ColumnMeaning.IsMeanDirection(column.Description);
    }

    public static Column AsVane(Column column) =>
        column with
        {
            Quantity = Quantity.Direction,
            Unit = UnitNames.In(column.Description, Quantity.Direction),
            Rank = ColumnRank.Alternative,
            QuantitySource = Source,
        };

    /// <summary>A logger names every part of a wind vector after the speed, and only the unit tells them apart.</summary>
    private static Column AsVaneIfInDegrees(Column column) =>
        column.Quantity == Quantity.Speed && UnitNames.IsAngle(column.Description) ? AsVane(column) : column;

    private static Column AsSpeed(Column column)
    {
        if (column.Quantity != Quantity.Other || UnitNames.OnlyOfSpeed(column.Description) is not { } unit)
            return column;
        bool isVertical = NameText.BareWords(NameText.WithoutBrackets(column.Name)) is "w" or "uz" or "vz";
        var meaning = ColumnMeaning.OfSpeed(column.Description);
        if (isVertical || meaning.Quantity is not (Quantity.Speed or Quantity.Gust or Quantity.Deviation))
            return column;
        return column with { Quantity = meaning.Quantity, Unit = unit, Rank = meaning.Rank, QuantitySource = Source };
    }
}
