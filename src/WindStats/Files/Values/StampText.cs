using System.Buffers;
using System.Globalization;
using System.Text;

namespace WindStats.Files;

/// <summary>Rids a stamp of the typography that cultures give it, so that only its words are left outside ASCII.</summary>
internal static class StampText
{
    private const byte NoBreakSpaceInWindows1252 = 0xA0;

    /// <summary>Year, month, day, hour, minute and second in Chinese, Japanese and Korean. They only part the numbers.</summary>
    private const string Counters = "年月日時时点點分秒년월일시분초";

    /// <summary>Writes the text with plain digits and spaces and no direction marks, and returns its length.</summary>
    public static int MakePlain(ReadOnlySpan<byte> text, Span<byte> plain)
    {
        int length = 0;
        while (!text.IsEmpty)
        {
            bool isUtf8 = Rune.DecodeFromUtf8(text, out var rune, out int size) == OperationStatus.Done;
            if (!isUtf8)
            {
                size = 1;
                plain[length++] = text[0] == NoBreakSpaceInWindows1252 ? (byte)' ' : text[0];
            }
            else if (Rune.GetUnicodeCategory(rune) != UnicodeCategory.Format)
            {
                length += Plain(rune).EncodeToUtf8(plain[length..]);
            }
            text = text[size..];
        }
        return length;
    }

    private static Rune Plain(Rune rune)
    {
        if (rune.IsAscii)
            return rune;
        if (Rune.IsDigit(rune))
            return new('0' + (int)Rune.GetNumericValue(rune));
        if (Rune.IsWhiteSpace(rune) || (rune.IsBmp && Counters.Contains((char)rune.Value, StringComparison.Ordinal)))
            return new(' ');
        return rune.Value switch
        {
            '\u2212' => new('-'),
            '\u066B' => new('.'),

            // The full-width forms of ASCII.
            >= 0xFF01 and <= 0xFF5E => new(rune.Value - 0xFEE0),
            _ => rune,
        };
    }
}
