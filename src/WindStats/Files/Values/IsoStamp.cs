using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace WindStats.Files;

/// <summary>The last date, which most rows share: the bytes "yyyy-MM-" and "dd ", and the ticks they gave.</summary>
internal record struct IsoDate(ulong Head, uint Day, long Ticks);

/// <summary>The quick way to read a stamp, for the one spelling that most files use.</summary>
internal static class IsoStamp
{
    /// <summary>Stands for two characters that are not both digits. No part of a date can be this large.</summary>
    private const int NotTwoDigits = 10_000;

    /// <summary>"00:00:00" as one word, with its first character in the lowest byte.</summary>
    private const ulong Midnight = 0x30303A30303A3030;

    /// <summary>Each byte is 127 less the most that it may be over midnight's, which is 2, 9, 0, 5, 9, 0, 5 and 9.</summary>
    private const ulong Headroom = 0x767A7F767A7F767D;
    private const ulong TopBits = 0x8080808080808080;

    /// <summary>The commonest spelling, yyyy-MM-dd HH:mm with or without seconds; 0 for any other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Ticks(ReadOnlySpan<byte> text, ref IsoDate lastDate)
    {
        // yyyy-MM-dd HH:mm:ss
        // 0    5  8  11 14 17
        if (text.Length is not (16 or 19))
            return 0;
        ulong head = BinaryPrimitives.ReadUInt64LittleEndian(text);
        ulong middle = BinaryPrimitives.ReadUInt64LittleEndian(text[8..]);
        uint day = (uint)middle & 0xFFFFFF;
        if (head != lastDate.Head || day != lastDate.Day)
            lastDate = new(head, day, DateOf(text));

        // Each digit becomes its value, and each colon 0. With its headroom, a byte that is too high sets its top bit.
        ulong digits =
            text.Length == 19
                ? BinaryPrimitives.ReadUInt64LittleEndian(text[11..]) ^ Midnight
                : (middle ^ (Midnight << 24)) >> 24;
        ulong pairs = (digits * 10) + (digits >> 8);
        int hour = (byte)pairs;
        if (lastDate.Ticks == 0 || (((digits + Headroom) | digits) & TopBits) != 0 || hour >= 24)
            return 0;
        int secondOfDay = (hour * 3600) + ((byte)(pairs >> 24) * 60) + (byte)(pairs >> 48);
        return lastDate.Ticks + (secondOfDay * TimeSpan.TicksPerSecond);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long DateOf(ReadOnlySpan<byte> text)
    {
        if (text[4] != '-' || text[7] != '-' || text[10] is not ((byte)' ' or (byte)'T'))
            return 0;
        int year = (TwoDigits(text, 0) * 100) + TwoDigits(text, 2);
        return TimeStamp.Date(year, TwoDigits(text, 5), TwoDigits(text, 8));
    }

    private static int TwoDigits(ReadOnlySpan<byte> text, int at)
    {
        int tens = text[at] - '0';
        int ones = text[at + 1] - '0';
        return (uint)tens <= 9 && (uint)ones <= 9 ? (tens * 10) + ones : NotTwoDigits;
    }
}
