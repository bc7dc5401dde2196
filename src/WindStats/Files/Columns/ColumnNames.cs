namespace WindStats.Files;

/// <summary>Reads a column's quantity, height and unit from its name, in the languages of a <see cref="Vocabulary"/>.</summary>
internal static class ColumnNames
{
    private const int LongestName = 300;

    /// <param name="names">The cells of the header.</param>
    /// <param name="below">Rows of units and the like between the header and the data.</param>
    public static List<Column> Describe(string[] names, IReadOnlyList<string[]> below)
    {
        List<Column> columns = [.. names.Select((name, i) => Describe(i, name, WithCellsBelow(name, i)))];
        SettleMmAndDd(columns);
        SettleMin(columns);
        columns = columns.ConvertAll(column => IsMinimumAfterNumber(column, columns) ? column.Undescribed() : column);
        return WithSpotsLast(WithBareHeights(ColumnsByUnit.Completed(columns)));

        string WithCellsBelow(string name, int index) =>
            string.Join(' ', below.Select(row => row.ElementAtOrDefault(index)).Prepend(name));
    }

    public static Column Describe(int index, string name, string description)
    {
        string text = Shortened(description);
        string rest = NameText.WithoutHeightAndPeriod(text);
        var meaning = ColumnMeaning.Of(NameText.WithoutBrackets(Shortened(name)), rest);
        return new(index, name, meaning.Quantity)
        {
            Description = rest,
            Rank = meaning.Rank,
            Unit = UnitNames.In(rest, meaning.Quantity),
            Height = NameText.HeightIn(text),
        };
    }

    private static string Shortened(string text) => text[..Math.Min(text.Length, LongestName)];

    /// <summary>
    /// MM is the month before the hour and the minute after it. DD is the day beside a year, and otherwise the direction.
    /// </summary>
    private static void SettleMmAndDd(List<Column> columns)
    {
        bool hasYear = columns.Any(column => column.Quantity == Quantity.Year);
        bool isAfterClock = false;
        for (int i = 0; i < columns.Count; i++)
        {
            isAfterClock |= columns[i].Quantity == Quantity.Clock;
            if (columns[i].IsNamed("mm") && isAfterClock)
                columns[i] = columns[i] with { Quantity = Quantity.Minute };
            else if (columns[i].IsNamed("dd") && hasYear && columns.All(column => column.Quantity != Quantity.Day))
                columns[i] = columns[i] with { Quantity = Quantity.Day };
        }
    }

    /// <summary>Min is the minute beside another part of the time, unless it leads statistics; else a minimum.</summary>
    private static void SettleMin(List<Column> columns)
    {
        int min = columns.FindIndex(column => column.Quantity == Quantity.Minute && column.IsNamed("min"));
        if (min < 0)
            return;
        var (before, after) = (columns.ElementAtOrDefault(min - 1), columns.ElementAtOrDefault(min + 1));
        bool followsTime = before is not null && (before.Quantity.IsTime || TimeOfDaySearch.MentionsHour(before));
        bool isBesideTime = followsTime || after?.Quantity.IsTime == true;
        bool precedesStatistic = after is not null && (after.IsNamed("max") || after.IsNamed("avg") || after.IsNamed("mean"));
        bool leadsStatistics = precedesStatistic && columns.Exists(column => column.IsNamed("max"));
        if (!isBesideTime || leadsStatistics)
            columns[min] = columns[min] with { Quantity = Quantity.Other };
    }

    /// <summary>WS10Min would be a ten-minute mean, but beside WS10Max it is a minimum.</summary>
    private static bool IsMinimumAfterNumber(Column column, List<Column> columns) =>
        column.Quantity.IsWind
        && column.Name.EndsWith("min", StringComparison.OrdinalIgnoreCase)
        && columns.Exists(other => other.IsNamed(column.Name[..^"min".Length] + "max"));

    /// <summary>A bare number, as in u100 or ws_80, is a height on components, and on speeds where several differ.</summary>
    private static List<Column> WithBareHeights(List<Column> columns)
    {
        var speeds = columns.Where(column => column is { Quantity: Quantity.Speed, QuantitySource: null });
        bool speedsDiffer = speeds.Select(BareHeight).OfType<double>().Distinct().Count() > 1;
        return [.. columns.Select(WithBareHeight)];

        Column WithBareHeight(Column column)
        {
            bool mayBeOnMast = column.Quantity.IsWind || column.Quantity is Quantity.Other or Quantity.Temperature;
            bool numberIsHeight = column.Quantity.IsComponent || (speedsDiffer && mayBeOnMast);
            return numberIsHeight ? column with { Height = column.Height ?? BareHeight(column) } : column;
        }
    }

    private static List<Column> WithSpotsLast(List<Column> columns)
    {
        var winds = columns.FindAll(column => column.Quantity is Quantity.Speed or Quantity.Direction);
        var spots = winds.FindAll(column => WindWords.Spot.IsIn(NameText.Words(column.Description)));
        var averaged = winds.Except(spots).Select(column => column.Quantity).ToHashSet();
        spots.RemoveAll(column => !averaged.Contains(column.Quantity));
        return columns.ConvertAll(column => spots.Contains(column) ? column with { Rank = ColumnRank.Spot } : column);
    }

    private static double? BareHeight(Column column)
    {
        string[] words = NameText.Words(NameText.WithoutBrackets(column.Description)).Split(' ');
        var plausible = words.Select(NumberText.Plain).Where(number => number is >= 10 and <= 500).ToList();
        if (plausible.Count == 1)
            return plausible[0];

        // H92B180 is at 92 m, on the boom that points to 180°.
        double afterH = NumberText.Plain(words.SkipWhile(word => word != "h").ElementAtOrDefault(1) ?? "");
        return plausible.Contains(afterH) ? afterH : null;
    }
}
