using System.Runtime.CompilerServices;

namespace WindStats.Files;

/// <summary>The quick way to read a stamp, for the one spelling that most files use.</summary>
internal static class IsoStamp
{
    /// <summary>Stands for two characters that are not both digits. No part of a date or a clock can be this large.</summary>
    private const int NotTwoDigits = 10_000;

    /// <summary>The commonest spelling, yyyy-MM-dd HH:mm with or without seconds; 0 for any other.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="lastDate">
    /// The date of the row before, which most rows share: the eight bytes "yyyy-MM-", the day, and the ticks they gave.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Ticks(ReadOnlySpan<byte> text, ref (ulong Head, int Day, long Ticks) lastDate)
    {
        // yyyy-MM-dd HH:mm:ss
        // 0    5  8  11 14 17
        bool hasSeconds = text.Length == 19;
        if (text.Length != 16 && !hasSeconds)
            return 0;
        if (text[13] != ':' || text[10] is not ((byte)' ' or (byte)'T') || (hasSeconds && text[16] != ':'))
            return 0;
        ulong head = BitConverter.ToUInt64(text);
        int day = TwoDigits(text, 8);
        int hour = TwoDigits(text, 11);
        int minute = TwoDigits(text, 14);
        int second = hasSeconds ? TwoDigits(text, 17) : 0;
        if (head != lastDate.Head || day != lastDate.Day)
            lastDate = (head, day, IsoDate(text, day));
        if (lastDate.Ticks == 0 || hour >= 24 || minute >= 60 || second >= 60)
            return 0;
        int secondOfDay = (((hour * 60) + minute) * 60) + second;
        return lastDate.Ticks + (secondOfDay * TimeSpan.TicksPerSecond);
    }

    private static long IsoDate(ReadOnlySpan<byte> text, int day)
    {
        if (text[4] != '-' || text[7] != '-')
            return 0;
        int year = (TwoDigits(text, 0) * 100) + TwoDigits(text, 2);
        return TimeStamp.Date(year, TwoDigits(text, 5), day);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TwoDigits(ReadOnlySpan<byte> text, int at)
    {
        int tens = text[at] - '0';
        int ones = text[at + 1] - '0';
        return (uint)tens <= 9 && (uint)ones <= 9 ? (tens * 10) + ones : NotTwoDigits;
    }
}
