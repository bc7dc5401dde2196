namespace WindStats.Files;

/// <summary>What a name says that its column holds, by the words in <see cref="ColumnWords"/>.</summary>
internal sealed record ColumnMeaning(Quantity Quantity, ColumnRank Rank = ColumnRank.Preferred)
{
    private static readonly ColumnMeaning Unknown = new(Quantity.Other);

    private static readonly (Vocabulary Names, Quantity Quantity)[] WholeNames =
    [
        (ColumnWords.Year, Quantity.Year),
        (ColumnWords.Month, Quantity.Month),
        (ColumnWords.Day, Quantity.Day),
        (ColumnWords.DayOfYear, Quantity.DayOfYear),
        (ColumnWords.Clock, Quantity.Clock),
        (ColumnWords.Minute, Quantity.Minute),
        (ColumnWords.Second, Quantity.Second),
        (ColumnWords.Station, Quantity.Station),
    ];

    /// <param name="name">The name without what stands in brackets.</param>
    /// <param name="description">The name and the unit rows, without the height.</param>
    public static ColumnMeaning Of(string name, string description)
    {
        string words = NameText.Words(description);
        if (TimeOrPlace(name, words) is { } quantity)
            return new(quantity);
        return ColumnWords.Flag.IsIn(words) ? Unknown : Measurement(name, description, words);
    }

    /// <summary>The statistic that a column holds, given that it is about the wind's speed.</summary>
    public static ColumnMeaning OfSpeed(string description) => Of("speed", $"speed {description}");

    /// <summary>Whether a column holds a mean direction, given that it is an angle of the wind.</summary>
    public static bool IsMeanDirection(string description) =>
        Of("direction", $"direction {description}").Quantity == Quantity.Direction;

    /// <summary>Whether the words name the direction that the wind blows to.</summary>
    public static bool IsDownwind(string words) => ColumnWords.Wind.IsIn(words) && ColumnWords.Downwind.IsIn(words);

    private static Quantity? TimeOrPlace(string name, string words)
    {
        string wholeName = ColumnWords.Zone.RemoveFrom(NameText.Words(name)).Trim();
        foreach (var (names, quantity) in WholeNames)
        {
            if (names.IsIn(wholeName))
                return quantity;
        }
        if (wholeName == "height")
            return Quantity.Height;

        // The time of a gust or of a maximum is not the time of the row.
        bool isDate = ColumnWords.Date.IsIn(wholeName) && !ColumnWords.Gust.IsIn(words) && !ColumnWords.Maximum.IsIn(words);
        return isDate ? Quantity.Date : null;
    }

    private static ColumnMeaning Measurement(string name, string description, string words)
    {
        bool isMean = IsMean(words);
        string bareName = NameText.BareWords(name);
        if (ColumnWords.Temperature.IsIn(bareName))
        {
            bool isOfAir = isMean && !ColumnWords.NotAir.IsIn(words);
            return new(isOfAir ? Quantity.Temperature : Quantity.Other, PreferredIf(ColumnWords.Air.IsIn(words)));
        }
        if (ColumnWords.Pressure.IsIn(bareName) || IsPForPressure(name, bareName, description))
        {
            bool isAtStation = isMean && !ColumnWords.NotAtStation.IsIn(words);
            return new(isAtStation ? Quantity.Pressure : Quantity.Other, PreferredIf(ColumnWords.Air.IsIn(words)));
        }
        if (ColumnWords.NotWind.IsIn(words))
            return Unknown;
        if (ColumnWords.Direction.IsIn(words))
        {
            if (isMean && IsDownwind(words))
                return new(Quantity.Direction, ColumnRank.Implied);
            bool isFromDirection = isMean && !ColumnWords.NotFromDirection.IsIn(words);
            return new(isFromDirection ? Quantity.Direction : Quantity.Other, PreferredIf(ColumnWords.Wind.IsIn(words)));
        }
        if (isMean && ColumnWords.Eastward.IsIn(bareName))
            return new(Quantity.Eastward, ColumnRank.Implied);
        if (isMean && ColumnWords.Northward.IsIn(bareName))
            return new(Quantity.Northward, ColumnRank.Implied);
        return SpeedStatistic(bareName, description, words, isMean);
    }

    /// <summary>The mean, the gust or the deviation of a wind speed.</summary>
    private static ColumnMeaning SpeedStatistic(string bareName, string description, string words, bool isMean)
    {
        bool saysSpeed = ColumnWords.Speed.IsIn(words);
        bool saysWind = ColumnWords.Wind.IsIn(words);
        bool saysGust = ColumnWords.Gust.IsIn(words);
        bool impliesSpeed =
            saysWind && (UnitNames.In(description, Quantity.Speed) is not null || ColumnWords.WindAlone.IsIn(bareName));
        if (!saysSpeed && !impliesSpeed && !saysGust)
            return Unknown;
        if (ColumnWords.Deviation.IsIn(words))
            return saysGust ? Unknown : new(Quantity.Deviation);
        if (ColumnWords.Minimum.IsIn(words))
            return Unknown;
        if (!isMean)
            return new(Quantity.Gust, PreferredIf(saysGust));
        return new(Quantity.Speed, saysSpeed ? PreferredIf(saysWind) : ColumnRank.Implied);
    }

    private static bool IsMean(string words) =>
        !ColumnWords.Gust.IsIn(words)
        && !ColumnWords.Maximum.IsIn(words)
        && !ColumnWords.Minimum.IsIn(words)
        && !ColumnWords.Deviation.IsIn(words);

    /// <summary>P alone is as often a turbine's power, so it needs a height or a unit of pressure.</summary>
    private static bool IsPForPressure(string name, string bareName, string description) =>
        bareName.Split(' ')[0] == "p" && (NameText.HasHeight(name) || UnitNames.In(description, Quantity.Pressure) is not null);

    private static ColumnRank PreferredIf(bool isExplicit) => isExplicit ? ColumnRank.Preferred : ColumnRank.Alternative;
}
