namespace WindStats.Files;

/// <summary>What a column's name and values say for and against its naming stations.</summary>
internal static class StationSigns
{
    private const string Levels = "heights?|hgt|levels?|lev|z|agl|alt|alti|altitude|elev|elevation|depth|range|gate|"
        + "hoe?he|messhoe?he|hauteur|altura|hoogte";
    private const string Reports = "type|typ|tipo|report|source|flags?|quality|qc|status|version|revision|zone|tz|dst|offset";
    private const string Weather = "sky|clouds?|weather(?! station)|wx|conds?|conditions?|icon|summary|remarks?|comments?";
    private const string Measures = "param|parameter|variable|element|units?$|statistic|stat";

    private static readonly TextPattern OtherName = new($@"\b({Levels}|{Reports}|{Weather}|{Measures})\b");
    private static readonly TextPattern StationName = new(
        @"station|turbin|location|anlage|estac|\b(site|stn|wtg|wec|wea|mast|tower|buoy|city|town|place|airport|icao|poste|"
            + @"standort|ort|ville|name|nom|nombre|nome|naam|id|asset|device|point)\b"
    );
    private static readonly TextPattern ReportType = new(@"^(fm-?\d+|metar|speci|synop|sao|so[dm]|auto|cor)$");
    private static readonly TextPattern SkyState = new(
        @"^((partly|mostly|light|heavy) )?(clear|cloudy|overcast|sun|sunny|fair|rain|drizzle|snow|fog|clr|few|sct|bkn|ovc)$"
    );
    private static readonly TextPattern HeightOrClock = new(@"^(\d+([.,]\d+)? ?(m|ft)$|\d\d?:\d\d)");

    /// <summary>The hours of a day, the same as HHmm, and the minutes of an hour.</summary>
    private static readonly double[] ClockSpans = [24, 2400, 60];

    /// <summary>The half hours, quarters, ten minutes and five minutes of a day.</summary>
    private static readonly int[] PeriodsInDay = [48, 96, 144, 288];

    public static bool MayNameStations(Column column) =>
        column.Quantity is Quantity.Other or Quantity.Station && !OtherName.IsIn(NameText.Words(column.Name));

    public static bool IsNamedLikeStation(Column column) => StationName.IsIn(NameText.Words(column.Name));

    /// <summary>Whether a column's distinct values are report types, states of the sky, heights or times.</summary>
    public static bool AreSomethingElse(string[] values)
    {
        int others = values.Count(value =>
            ReportType.IsIn(value) || SkyState.IsIn(value) || HeightOrClock.IsIn(value) || IsDate(value)
        );
        return 2 * others > values.Length || CountTime(values);
    }

    private static bool IsDate(string value) => !NumberText.IsNumber(value) && TimeStamp.Parse(value).HasDate;

    /// <summary>Evenly spaced numbers that fill a day or an hour are a part of the time that was not recognised.</summary>
    private static bool CountTime(string[] values)
    {
        double[] numbers = [.. values.Select(value => NumberText.Plain(value)).Order()];
        if (numbers.Length < 2)
            return false;
        double step = numbers[1] - numbers[0];
        bool isEven = numbers[0] <= step && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second - pair.First == step);
        return isEven && (ClockSpans.Contains(step * numbers.Length) || (step == 1 && PeriodsInDay.Contains(numbers.Length)));
    }
}
