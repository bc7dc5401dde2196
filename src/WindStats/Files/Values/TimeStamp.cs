using System.Runtime.CompilerServices;

namespace WindStats.Files;

/// <summary>A date, a time of day or both, taken apart but not yet committed to a day and month order.</summary>
internal struct TimeStamp
{
    private int _first,
        _second,
        _third,
        _parts,
        _namedMonth;
    private bool _yearLeads,
        _yearIsShort;
    private long _offset;

    public bool HasDate { get; private set; }

    public bool HasClock { get; private set; }

    /// <summary>Ticks since midnight, before any offset.</summary>
    public long Clock { get; private set; }

    /// <summary>The ticks to add to a date: the clock less its offset from UTC.</summary>
    public readonly long UniversalClock => Clock - _offset;

    public readonly bool NeedsOrder => HasDate && !_yearLeads && _namedMonth == 0;

    public readonly bool YearIsShort => _yearIsShort;

    /// <summary>The commonest spelling, yyyy-MM-dd HH:mm with or without seconds; 0 for any other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Iso(ReadOnlySpan<byte> s, ref (ulong Head, int Day, long Ticks) lastDate)
    {
        if (
            s.Length is not (16 or 19)
            || s[13] != ':'
            || s[10] is not ((byte)' ' or (byte)'T')
            || (s.Length == 19 && s[16] != ':')
        )
            return 0;
        ulong head = BitConverter.ToUInt64(s);
        int day = Two(s, 8),
            hour = Two(s, 11),
            minute = Two(s, 14),
            second = s.Length == 19 ? Two(s, 17) : 0;
        if (head != lastDate.Head || day != lastDate.Day)
            lastDate = (head, day, s[4] == '-' && s[7] == '-' ? Date((Two(s, 0) * 100) + Two(s, 2), Two(s, 5), day) : 0);
        return lastDate.Ticks != 0 && hour < 24 && minute < 60 && second < 60
            ? lastDate.Ticks + (((((hour * 60) + minute) * 60) + second) * TimeSpan.TicksPerSecond)
            : 0;

        static int Two(ReadOnlySpan<byte> s, int at) =>
            (uint)(s[at] - '0') <= 9 && (uint)(s[at + 1] - '0') <= 9 ? ((s[at] - '0') * 10) + s[at + 1] - '0' : 10_000;
    }

    /// <summary>The ticks of a date; 0 where there is no such day.</summary>
    public static long Date(int year, int month, int day) =>
        year is >= 1000 and <= 9000 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day).Ticks
            : 0;

    /// <summary>Two-digit years run from 1950 to 2049.</summary>
    public static int FullYear(int year) => year is < 0 or >= 100 ? year : year + (year < 50 ? 2000 : 1900);

    public static TimeStamp Parse(string text) => Parse(System.Text.Encoding.UTF8.GetBytes(text));

    public static TimeStamp Parse(ReadOnlySpan<byte> text)
    {
        TimeStamp stamp = default;
        return text.Length <= 64 && stamp.Scan(text) ? stamp : default;
    }

    /// <summary>Midnight of the date; 0 where it does not exist in this order.</summary>
    public readonly long DateIn(DateOrder order) =>
        !HasDate ? 0
        : _namedMonth > 0 ? (_yearLeads ? Date(_first, _namedMonth, _second) : Date(FullYear(_second), _namedMonth, _first))
        : _yearLeads || order == DateOrder.YearFirst ? Date(FullYear(_first), _second, _third)
        : order == DateOrder.DayFirst ? Date(FullYear(_third), _second, _first)
        : Date(FullYear(_third), _first, _second);

    public readonly long TicksIn(DateOrder order) => DateIn(order) is var date and not 0 ? date + UniversalClock : 0;

    private static bool IsLetter(byte b) => b >= 0x80 || char.IsAsciiLetter((char)b);

    private bool Scan(ReadOnlySpan<byte> text)
    {
        Span<int> clock = [0, 0, 0];
        int clockParts = 0;
        long fraction = 0;
        bool? afternoon = null;
        for (int i = 0; i < text.Length;)
        {
            int start = i;
            if (IsLetter(text[i]))
            {
                while (i < text.Length && IsLetter(text[i]))
                    i++;
                bool marksHalf = (i - start == 2 && (text[start + 1] | 32) == 'm') || (i - start == 1 && clockParts > 0);
                if (marksHalf && (text[start] | 32) is 'a' or 'p')
                    afternoon = (text[start] | 32) == 'p';
                else if (i - start >= 3 && (text[start] | 32) is not ('u' or 'g'))
                    ReadMonth(text[start..i]);
                continue;
            }
            if (!char.IsAsciiDigit((char)text[i++]))
                continue;

            while (i < text.Length && char.IsAsciiDigit((char)text[i]))
                i++;
            var digits = text[start..i];
            byte before = start > 0 ? text[start - 1] : (byte)0,
                after = i < text.Length ? text[i] : (byte)0;
            if (before == '+' || (before == '-' && clockParts >= 2 && (HasDate || _parts == 0)))
                i = ReadOffset(text, start);
            else if (clockParts == 3 && before is (byte)'.' or (byte)',')
                fraction = (long)Math.Round(NumberText.Plain(text[(start - 1)..i]) * TimeSpan.TicksPerSecond);
            else if (HasDate || (clockParts > 0 && before == ':') || (digits.Length <= 2 && after == ':'))
                clockParts = ReadClock(digits, clock, clockParts);
            else
                clockParts = ReadClock(ReadDatePart(digits), clock, clockParts);
            if (clockParts < 0)
                return false;
        }

        if (afternoon is { } isAfternoon && clock[0] <= 12)
            clock[0] = (clock[0] % 12) + (isAfternoon ? 12 : 0);
        (HasClock, Clock) = (clockParts > 0, new TimeSpan(clock[0], clock[1], clock[2]).Ticks + fraction);
        return (HasDate || _parts == 0) && Clock <= TimeSpan.TicksPerDay && clock[1] < 60 && clock[2] <= 60;
    }

    private void ReadMonth(ReadOnlySpan<byte> word)
    {
        int month = HasDate ? 0 : MonthName.Number(word);
        if (month > 0)
            _namedMonth = month;
    }

    /// <summary>Takes one number of the date, or all of a compact one. Returns the digits left over for the clock.</summary>
    private ReadOnlySpan<byte> ReadDatePart(ReadOnlySpan<byte> digits)
    {
        if (_parts == 0 && digits.Length is 8 or 10 or 12 or 14)
        {
            (_first, _second, _third) = (
                (int)NumberText.Plain(digits[..4]),
                (int)NumberText.Plain(digits[4..6]),
                (int)NumberText.Plain(digits[6..8])
            );
            (_parts, _yearLeads, HasDate) = (3, true, true);
            return digits[8..];
        }
        int value = digits.Length <= 4 ? (int)NumberText.Plain(digits) : -1;
        (_parts == 0 ? ref _first : ref _parts == 1 ? ref _second : ref _third) = value;
        _yearLeads |= _parts == 0 && digits.Length == 4;
        _yearIsShort = !_yearLeads && digits.Length <= 2;
        HasDate = ++_parts + (_namedMonth > 0 ? 1 : 0) >= 3;
        return default;
    }

    /// <summary>Takes H, HH, Hmm, HHmm or HHmmss. Returns how many parts the clock now has, or −1 for too many.</summary>
    private static int ReadClock(ReadOnlySpan<byte> digits, Span<int> clock, int parts)
    {
        for (int length = 2 - (digits.Length % 2); !digits.IsEmpty; length = 2)
        {
            if (parts == clock.Length)
                return -1;
            clock[parts++] = (int)NumberText.Plain(digits[..length]);
            digits = digits[length..];
        }
        return parts;
    }

    private int ReadOffset(ReadOnlySpan<byte> text, int start)
    {
        int end = text[start..].IndexOfAnyExceptInRange((byte)'0', (byte)':') is var length and >= 0
            ? start + length
            : text.Length;
        Span<int> parts = [0, 0, 0];
        int colon = text[start..end].IndexOf((byte)':');
        ReadClock(colon < 0 ? text[start..end] : text[start..(start + colon)], parts, 0);
        if (colon >= 0)
            ReadClock(
                text[(start + colon + 1)..Math.Min(end, start + colon + 3)].TrimEnd((byte)':').TrimStart((byte)':'),
                parts,
                1
            );
        _offset = (text[start - 1] == '-' ? -1 : 1) * new TimeSpan(parts[0], parts[1], 0).Ticks;
        return end;
    }
}
