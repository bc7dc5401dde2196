namespace WindStats.Files;

/// <summary>A date, a time of day or both, taken apart but not yet committed to a day and month order.</summary>
internal readonly struct TimeStamp
{
    public WrittenDate Written { get; init; }

    public bool HasDate => Written.IsWhole;

    public bool HasClock { get; init; }

    /// <summary>Ticks since midnight, before any offset.</summary>
    public long Clock { get; init; }

    /// <summary>How far the clock is ahead of UTC, in ticks, where that is written in numbers.</summary>
    public long? Offset { get; init; }

    /// <summary>The zone's name, such as CEST, where no offset is written.</summary>
    public string? ZoneName { get; init; }

    public bool NeedsOrder => Written.NeedsOrder;

    public bool YearIsShort => Written.YearIsShort;

    public static bool IsPossibleYear(int year) => year is >= 1000 and <= 9000;

    /// <summary>The ticks of a date; 0 where there is no such day.</summary>
    public static long Date(int year, int month, int day)
    {
        bool exists = IsPossibleYear(year) && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateTime(year, month, day).Ticks : 0;
    }

    /// <summary>Two-digit years run from 1950 to 2049.</summary>
    public static int FullYear(int year) =>
        year switch
        {
            >= 0 and < 50 => 2000 + year,
            >= 50 and < 100 => 1900 + year,
            _ => year,
        };

    public static TimeStamp Parse(string text) => Parse(System.Text.Encoding.UTF8.GetBytes(text));

    /// <summary>A stamp with neither date nor clock where the text is none.</summary>
    public static TimeStamp Parse(ReadOnlySpan<byte> text) => StampScanner.Scan(text);

    /// <summary>Midnight of the date; 0 where it does not exist in this order.</summary>
    public long DateIn(DateOrder order) => Written.In(order);

    /// <summary>The ticks to add to a date: the clock less its offset from UTC. Null where its zone is in doubt.</summary>
    public long? UniversalClock(ZoneMeanings? zones = null)
    {
        if (ZoneName is null)
            return Clock - (Offset ?? 0);
        return Clock - (zones is null ? ZoneNames.OffsetAlone(ZoneName) : zones.OffsetOf(ZoneName));
    }

    /// <summary>0 where the date does not exist, or its calendar or its zone is in doubt.</summary>
    public long TicksIn(DateOrder order, ZoneMeanings? zones = null)
    {
        long date = DateIn(order);

        // A long simulation reaches the years of the Buddhist era, but writes them first.
        bool isOfOtherCalendar = Written.IsPersianOrHijri || (Written.IsBuddhist && !Written.YearLeads);
        return date == 0 || isOfOtherCalendar ? 0 : (date + UniversalClock(zones)) ?? 0;
    }
}
