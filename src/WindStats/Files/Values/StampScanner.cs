using System.Text;

namespace WindStats.Files;

/// <summary>Takes the text of a stamp apart, a word or a number at a time.</summary>
internal struct StampScanner
{
    private const int MostCharacters = 64;
    private const int MostBytes = 3 * MostCharacters;

    private WrittenDate _date;
    private WrittenClock _clock;
    private long? _offset;
    private string? _zoneName;

    /// <summary>The words beside the clock that have no meaning yet, parted by spaces.</summary>
    private string? _otherWords;

    public static TimeStamp Scan(ReadOnlySpan<byte> text)
    {
        StampScanner scanner = default;
        if (Ascii.IsValid(text))
            return text.Length <= MostCharacters ? scanner.Read(text) : default;
        if (text.Length > MostBytes || Encoding.UTF8.GetCharCount(text) > MostCharacters)
            return default;
        Span<byte> plain = stackalloc byte[text.Length];
        return scanner.Read(plain[..StampText.MakePlain(text, plain)]);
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

    /// <summary>Words that are common beside a clock and say nothing about it.</summary>
    private static bool IsFiller(ReadOnlySpan<byte> word) =>
        (word.Length == 1 && word[0] < 0x80)
        || Ascii.EqualsIgnoreCase(word, "min"u8)
        || Ascii.EqualsIgnoreCase(word, "hrs"u8)
        || Ascii.EqualsIgnoreCase(word, "uhr"u8);

    /// <summary>A word that leads a whole date in numbers is no month: "mar 02/01/2024" is a Tuesday in January.</summary>
    private static bool IsWeekday(ReadOnlySpan<byte> before, ReadOnlySpan<byte> after)
    {
        int first = after.IndexOfAnyInRange((byte)'0', (byte)'9');
        if (!before.Trim((byte)' ').IsEmpty || first < 1 || after[first - 1] != ' ')
            return false;
        var fromMark = after[EndOfNumber(after, first)..];
        if (fromMark is not [(byte)'/' or (byte)'.' or (byte)'-', >= (byte)'0' and <= (byte)'9', ..])
            return false;
        var rest = fromMark[EndOfNumber(fromMark, 1)..];
        return rest.Length > 1 && rest[0] == fromMark[0] && char.IsAsciiDigit((char)rest[1]);
    }

    private TimeStamp Read(ReadOnlySpan<byte> text)
    {
        int at = 0;
        while (at < text.Length)
        {
            if (IsLetter(text[at]))
                at = ReadWord(text, at);
            else if (char.IsAsciiDigit((char)text[at]))
                at = ReadNumber(text, at);
            else
                at++;
        }
        if (_date.IsUnfinished || !_clock.IsPossible)
            return default;
        if (_otherWords is not null && _clock.Parts > 0)
            ReadOtherWords(_otherWords);
        if (!_clock.IsPossible)
            return default;
        return new()
        {
            Written = _date,
            HasClock = _clock.Parts > 0,
            Clock = _clock.Ticks,
            Offset = _offset,
            ZoneName = _offset is null ? _zoneName : null,
        };
    }

    /// <summary>Takes AM, PM, a zone or a month, and keeps any other word for later. Returns where the word ends.</summary>
    private int ReadWord(ReadOnlySpan<byte> text, int start)
    {
        int end = EndOfWord(text, start);
        var word = text[start..end];
        int initial = LowerCase(word[0]);
        bool followsClock = _clock.Parts > 0;
        bool isShapedLikeAmOrPm = (word.Length == 2 && LowerCase(word[1]) == 'm') || (word.Length == 1 && followsClock);
        if (isShapedLikeAmOrPm && initial is 'a' or 'p')
            _clock.IsAfternoon = initial == 'p';
        else if (followsClock && ZoneNames.Known(word) is { } zone)
            _zoneName = zone;
        else if (IsWeekday(text[..start], text[end..]))
            return end;
        else if (!TryReadMonth(word) && !_date.IsUnfinished && !IsFiller(word))
            KeepWord(text, start, end);
        return end;
    }

    private bool TryReadMonth(ReadOnlySpan<byte> word)
    {
        int month = word.Length >= 3 && !_date.IsWhole ? MonthName.Number(word) : 0;
        if (month > 0)
            _date.NamedMonth = month;
        return month > 0;
    }

    /// <summary>A word before the date, such as a weekday or an era, is not beside the clock.</summary>
    private void KeepWord(ReadOnlySpan<byte> text, int start, int end)
    {
        var rest = text[end..];
        int nextNumber = rest.IndexOfAnyInRange((byte)'0', (byte)'9');
        bool leadsClock = nextNumber >= 0 && rest[EndOfNumber(rest, nextNumber)..] is [(byte)':', ..];
        if (!_date.IsWhole && _clock.Parts == 0 && !leadsClock)
            return;
        string word = TextFile.Decode(text[start..end]);
        _otherWords = _otherWords is null ? word : $"{_otherWords} {word}";
    }

    /// <summary>They may be another language's AM or PM, or the name of a zone that is not known.</summary>
    private void ReadOtherWords(string words)
    {
        bool mayLackHalfOfDay = _clock.IsAfternoon is null && _clock.Hour <= 12;
        if (mayLackHalfOfDay && HalfDayWords.IsAfternoon(words) is { } isAfternoon)
            _clock.IsAfternoon = isAfternoon;
        else if (words.Length is >= 3 and <= 5 && words[^1] is 'T' or 'Z' && words.All(char.IsAsciiLetterUpper))
            _zoneName ??= words;
    }

    /// <summary>The marks around a number, and what came before it, tell what it is. Returns where it ends.</summary>
    private int ReadNumber(ReadOnlySpan<byte> text, int start)
    {
        int end = EndOfNumber(text, start);
        var digits = text[start..end];
        byte before = start > 0 ? text[start - 1] : (byte)0;
        byte after = end < text.Length ? text[end] : (byte)0;

        bool isOffset = before == '+' || (before == '-' && _clock.Parts >= 2 && !_date.IsUnfinished);
        if (isOffset)
            return ReadOffset(text, start);

        bool isFractionOfSecond = _clock.Parts == 3 && !_date.IsUnfinished && before is (byte)'.' or (byte)',';
        if (isFractionOfSecond)
        {
            _clock.FractionTicks = (long)Math.Round(NumberText.Plain(text[(start - 1)..end]) * TimeSpan.TicksPerSecond);
            return end;
        }

        bool isClock = _date.IsWhole || (_clock.Parts > 0 && before == ':') || (digits.Length <= 2 && after == ':');
        int digitsOfDate = isClock ? 0 : _date.Take(digits);
        _clock.Take(digits[digitsOfDate..]);
        return end;
    }

    /// <summary>Takes what follows the sign in +01, +0100 or +01:00. Returns where it ends.</summary>
    private int ReadOffset(ReadOnlySpan<byte> text, int start)
    {
        WrittenClock size = default;
        int end = start - 1;
        do
        {
            int first = end + 1;
            end = EndOfNumber(text, first);
            size.Take(text[first..end]);
        } while (end < text.Length && text[end] == ':');
        _offset = text[start - 1] == '-' ? -size.Ticks : size.Ticks;
        return end;
    }
}
