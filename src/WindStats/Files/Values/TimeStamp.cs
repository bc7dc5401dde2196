using System.Runtime.CompilerServices;

namespace WindStats.Files;

/// <summary>A date, a time of day or both, taken apart but not yet committed to a day and month order.</summary>
internal struct TimeStamp
{
    private const int LongestText = 64;

    /// <summary>Stands for two characters that are not both digits. No part of a date or a clock can be this large.</summary>
    private const int NotTwoDigits = 10_000;

    private const int TooManyClockParts = -1;

    // The numbers of the date, as they are written from left to right. A month in letters is not among them.
    private int _first;
    private int _second;
    private int _third;
    private int _dateNumbers;

    /// <summary>1 to 12; 0 where no month is written in letters.</summary>
    private int _namedMonth;
    private bool _yearLeads;
    private bool _yearIsShort;
    private long _offset;

    public bool HasDate { get; private set; }

    public bool HasClock { get; private set; }

    public bool HasOffset { get; private set; }

    /// <summary>Ticks since midnight, before any offset.</summary>
    public long Clock { get; private set; }

    /// <summary>The ticks to add to a date: the clock less its offset from UTC.</summary>
    public readonly long UniversalClock => Clock - _offset;

    public readonly bool NeedsOrder => HasDate && !_yearLeads && _namedMonth == 0;

    public readonly bool YearIsShort => _yearIsShort;

    /// <summary>Whether a date has begun but is not yet whole.</summary>
    private readonly bool IsWithinDate => !HasDate && _dateNumbers > 0;

    /// <summary>The commonest spelling, yyyy-MM-dd HH:mm with or without seconds; 0 for any other.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="lastDate">
    /// The date of the row before, which most rows share: the eight bytes "yyyy-MM-", the day, and the ticks they gave.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Iso(ReadOnlySpan<byte> text, ref (ulong Head, int Day, long Ticks) lastDate)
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

    public static TimeStamp Parse(ReadOnlySpan<byte> text)
    {
        TimeStamp stamp = default;
        return text.Length <= LongestText && stamp.Scan(text) ? stamp : default;
    }

    /// <summary>Midnight of the date; 0 where it does not exist in this order.</summary>
    public readonly long DateIn(DateOrder order)
    {
        if (!HasDate)
            return 0;
        if (_namedMonth > 0)
            return _yearLeads ? Date(_first, _namedMonth, _second) : Date(FullYear(_second), _namedMonth, _first);
        if (_yearLeads || order == DateOrder.YearFirst)
            return Date(FullYear(_first), _second, _third);
        if (order == DateOrder.DayFirst)
            return Date(FullYear(_third), _second, _first);
        return Date(FullYear(_third), _first, _second);
    }

    public readonly long TicksIn(DateOrder order)
    {
        long date = DateIn(order);
        return date == 0 ? 0 : date + UniversalClock;
    }

    private static long IsoDate(ReadOnlySpan<byte> text, int day)
    {
        if (text[4] != '-' || text[7] != '-')
            return 0;
        int year = (TwoDigits(text, 0) * 100) + TwoDigits(text, 2);
        return Date(year, TwoDigits(text, 5), day);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TwoDigits(ReadOnlySpan<byte> text, int at)
    {
        int tens = text[at] - '0';
        int ones = text[at + 1] - '0';
        return (uint)tens <= 9 && (uint)ones <= 9 ? (tens * 10) + ones : NotTwoDigits;
    }

    /// <summary>A byte outside ASCII is taken for a part of an accented letter.</summary>
    private static bool IsLetter(byte b) => b >= 0x80 || char.IsAsciiLetter((char)b);

    private static int LowerCase(byte letter) => letter | 0x20;

    private static int EndOfWord(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length && IsLetter(text[at]))
            at++;
        return at;
    }

    private static int EndOfNumber(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length && char.IsAsciiDigit((char)text[at]))
            at++;
        return at;
    }

    /// <summary>Takes the text a word or a number at a time. False where it is no date or time.</summary>
    private bool Scan(ReadOnlySpan<byte> text)
    {
        var clock = new WrittenClock { HourMinuteSecond = [0, 0, 0] };
        int at = 0;
        while (at < text.Length)
        {
            if (IsLetter(text[at]))
                at = ReadWord(text, at, ref clock);
            else if (char.IsAsciiDigit((char)text[at]))
                at = ReadNumber(text, at, ref clock);
            else
                at++;
            if (clock.Parts == TooManyClockParts)
                return false;
        }

        HasClock = clock.Parts > 0;
        Clock = new TimeSpan(clock.HourOfDay, clock.Minute, clock.Second).Ticks + clock.FractionTicks;
        return !IsWithinDate && Clock <= TimeSpan.TicksPerDay && clock.Minute < 60 && clock.Second <= 60;
    }

    /// <summary>Takes AM, PM or a month, and passes over any other word. Returns where the word ends.</summary>
    private int ReadWord(ReadOnlySpan<byte> text, int start, ref WrittenClock clock)
    {
        int end = EndOfWord(text, start);
        var word = text[start..end];
        int initial = LowerCase(word[0]);
        bool isShapedLikeAmOrPm = (word.Length == 2 && LowerCase(word[1]) == 'm') || (word.Length == 1 && clock.Parts > 0);

        // No month starts as UTC and GMT do, so these need no search.
        bool mayBeMonth = word.Length >= 3 && initial is not ('u' or 'g');
        if (isShapedLikeAmOrPm && initial is 'a' or 'p')
            clock.IsAfternoon = initial == 'p';
        else if (mayBeMonth && !HasDate)
            ReadMonth(word);
        return end;
    }

    private void ReadMonth(ReadOnlySpan<byte> word)
    {
        int month = MonthName.Number(word);
        if (month > 0)
            _namedMonth = month;
    }

    /// <summary>The marks around a number, and what came before it, tell what it is. Returns where it ends.</summary>
    private int ReadNumber(ReadOnlySpan<byte> text, int start, ref WrittenClock clock)
    {
        int end = EndOfNumber(text, start);
        var digits = text[start..end];
        byte before = start > 0 ? text[start - 1] : (byte)0;
        byte after = end < text.Length ? text[end] : (byte)0;

        bool isOffset = before == '+' || (before == '-' && clock.Parts >= 2 && !IsWithinDate);
        if (isOffset)
            return ReadOffset(text, start);

        bool isFractionOfSecond = clock.Parts == 3 && before is (byte)'.' or (byte)',';
        if (isFractionOfSecond)
        {
            clock.FractionTicks = (long)Math.Round(NumberText.Plain(text[(start - 1)..end]) * TimeSpan.TicksPerSecond);
            return end;
        }

        bool isClock = HasDate || (clock.Parts > 0 && before == ':') || (digits.Length <= 2 && after == ':');
        var clockDigits = isClock ? digits : ReadDatePart(digits);
        clock.Parts = ReadClock(clockDigits, clock.HourMinuteSecond, clock.Parts);
        return end;
    }

    /// <summary>Takes one number of the date, or all of a compact one. Returns the digits left over for the clock.</summary>
    private ReadOnlySpan<byte> ReadDatePart(ReadOnlySpan<byte> digits)
    {
        bool isCompact = _dateNumbers == 0 && digits.Length is 8 or 10 or 12 or 14;
        if (isCompact)
        {
            _first = (int)NumberText.Plain(digits[..4]);
            _second = (int)NumberText.Plain(digits[4..6]);
            _third = (int)NumberText.Plain(digits[6..8]);
            _dateNumbers = 3;
            _yearLeads = true;
            HasDate = true;
            return digits[8..];
        }

        int value = digits.Length <= 4 ? (int)NumberText.Plain(digits) : -1;
        if (_dateNumbers == 0)
            _first = value;
        else if (_dateNumbers == 1)
            _second = value;
        else
            _third = value;
        _yearLeads |= _dateNumbers == 0 && digits.Length == 4;
        _yearIsShort = !_yearLeads && digits.Length <= 2;
        _dateNumbers++;
        HasDate = _dateNumbers >= (_namedMonth > 0 ? 2 : 3);
        return default;
    }

    /// <summary>Takes H, HH, Hmm, HHmm or HHmmss. Returns how many parts the clock now has, or that it has too many.</summary>
    private static int ReadClock(ReadOnlySpan<byte> digits, Span<int> clock, int parts)
    {
        while (!digits.IsEmpty)
        {
            if (parts == clock.Length)
                return TooManyClockParts;

            // Only the first part can be a single digit.
            int length = digits.Length % 2 == 1 ? 1 : 2;
            clock[parts++] = (int)NumberText.Plain(digits[..length]);
            digits = digits[length..];
        }
        return parts;
    }

    /// <summary>Takes what follows the sign in +01, +0100 or +01:00. Returns where it ends.</summary>
    private int ReadOffset(ReadOnlySpan<byte> text, int start)
    {
        // The colon follows the digits in ASCII.
        int length = text[start..].IndexOfAnyExceptInRange((byte)'0', (byte)':');
        var offset = length < 0 ? text[start..] : text.Slice(start, length);
        Span<int> clock = [0, 0, 0];
        int colon = offset.IndexOf((byte)':');
        if (colon < 0)
        {
            ReadClock(offset, clock, parts: 0);
        }
        else
        {
            var minutes = offset[(colon + 1)..Math.Min(offset.Length, colon + 3)].Trim((byte)':');
            ReadClock(offset[..colon], clock, parts: 0);
            ReadClock(minutes, clock, parts: 1);
        }
        int sign = text[start - 1] == '-' ? -1 : 1;
        HasOffset = true;
        _offset = sign * new TimeSpan(clock[0], clock[1], 0).Ticks;
        return start + offset.Length;
    }

    /// <summary>As much of the time of day as has been scanned.</summary>
    private ref struct WrittenClock
    {
        public Span<int> HourMinuteSecond;

        /// <summary>How many of hour, minute and second have been read.</summary>
        public int Parts;
        public long FractionTicks;

        /// <summary>Null where neither AM nor PM is written.</summary>
        public bool? IsAfternoon;

        public readonly int HourOfDay
        {
            get
            {
                int hour = HourMinuteSecond[0];
                if (IsAfternoon is null || hour > 12)
                    return hour;
                return (hour % 12) + (IsAfternoon.Value ? 12 : 0);
            }
        }

        public readonly int Minute => HourMinuteSecond[1];

        public readonly int Second => HourMinuteSecond[2];
    }
}
