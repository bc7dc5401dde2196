using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace WindStats.Files;

/// <summary>
/// Reads the number in a cell. A missing value is NaN, and text that means nothing is <see cref="Unreadable"/>.
/// </summary>
internal static class NumberText
{
    public const double Unreadable = double.NegativeInfinity;

    private static readonly TextPattern Missing = new(
        @"^(|n/?a|#n/a|-?nan|n\.?[ad]\.?|null|nil|none|m|mm|missing|no data|[-_*?./\u2013\u2014]+)$"
    );
    private static readonly TextPattern Suffixed = new(@"^([-+]?[\d.,]*\d(?:e[-+]?\d+)?\.?)\s*(.*)$");
    private static readonly TextPattern SpacedThousands = new(@"(?<=^-?[1-9]\d{0,2}([ '\u2019]\d{3})*)[ '\u2019](?=\d{3}(?!\d))");
    private static readonly TextPattern LedgerNegative = new(@"^(?:\( ?([\d.,]+) ?\)|([\d.,]+) ?-)$");

    private static ReadOnlySpan<double> Tens =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>A plain decimal number, with a point or a comma; NaN for anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Plain(ReadOnlySpan<byte> cell) => cell.Length is > 0 and <= 4 ? Short(cell) : Long(cell);

    /// <summary>
    /// Most readings have up to four characters. Taking them as one word avoids a branch for each, which would often be
    /// mispredicted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Short(ReadOnlySpan<byte> cell)
    {
        // The first character is the lowest byte. A digit becomes its value, and a point becomes 0x1E.
        int last = cell.Length - 1;
        uint word =
            cell[0]
            | ((uint)cell[last >> 1] << (8 * (last >> 1)))
            | ((uint)cell[(last + 1) >> 1] << (8 * ((last + 1) >> 1)))
            | ((uint)cell[last] << (8 * last));
        word = (word ^ 0x30303030) << (8 * (3 - last));

        // The top bit of each byte that is no digit, and the lowest bit of the first such byte.
        uint others = (word + 0x76767676 | word) & 0x80808080;
        int at = BitOperations.TrailingZeroCount(others) & 24;
        uint point = others == 0 ? 0 : 0x1Eu << at;
        uint below = others == 0 ? 0 : (1u << at) - 1;

        // Anything but digits and at most one point, or a point alone, takes the long way.
        if ((word & ((others >> 7) * 0xFF)) != point || (last == 0 && others != 0))
            return Long(cell);

        // The digits before the point move up to close its gap. Then the digits are joined in pairs, and the pairs to a number.
        word = ((word & below) << 8) | ((word ^ point) & ~below);
        word = ((word * 10) + (word >> 8)) & 0x00FF00FF;
        return (((word & 0xFF) * 100) + (word >> 16)) / Tens[others == 0 ? 0 : 3 - (at >> 3)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Long(ReadOnlySpan<byte> cell)
    {
        long digits = 0;
        int point = -1;
        int count = 0;
        int i = 0;
        while (i < cell.Length && cell[i] == ' ')
            i++;
        bool negative = i < cell.Length && cell[i] == '-';
        if (negative)
            i++;
        for (; i < cell.Length; i++)
        {
            uint digit = (uint)(cell[i] - '0');
            if (digit <= 9)
            {
                digits = (digits * 10) + digit;
                count++;
            }
            else if (point < 0 && cell[i] is (byte)'.' or (byte)',')
                point = count;
            else
                return General(cell);
        }
        if (count == 0)
            return double.NaN;

        // Up to 15 digits, both the integer and the power of ten are exact, so one division rounds correctly.
        if (count > 15)
            return General(cell);
        int decimals = point < 0 ? 0 : count - point;
        return (negative ? -digits : digits) / Tens[decimals];
    }

    public static double Plain(string text) => Plain(Encoding.UTF8.GetBytes(text));

    public static bool IsNumber(string text) => !double.IsNaN(Plain(text));

    public static bool IsMissing(string text) => Missing.IsIn(text.Trim('\0', ' ', '\u001A'));

    /// <summary>A number and the text after it, as in "12 mph".</summary>
    public static (double Value, string Suffix) WithSuffix(string text) =>
        Suffixed.Match(Tidied(text)) is { Success: true } match
            ? (Plain(match.Groups[1].Value), match.Groups[2].Value)
            : (double.NaN, "");

    /// <summary>Text with plain digits and a plain minus, and without the spaces or apostrophes of "1 013" and "1'013".</summary>
    public static string Tidied(string text) => SpacedThousands.Replace(TextPattern.Plain(text).Replace('\u2212', '-'), "");

    /// <summary>"-3.5" for "(3.5)" and "3.5-". Only for what can be negative: brackets around a speed mark an estimate.</summary>
    public static string WithLeadingMinus(string text) => LedgerNegative.Replace(text, "-$1$2");

    private static double General(ReadOnlySpan<byte> cell)
    {
        cell = cell.Trim(" \t"u8);
        if (cell.Length is 0 or > 64)
            return double.NaN;

        // Where both marks occur, as in 1,013.2 or 1.013,2, the last is the decimal one.
        Span<byte> text = stackalloc byte[cell.Length];
        int length = 0;
        int mark = cell.LastIndexOfAny((byte)'.', (byte)',');
        for (int i = 0; i < cell.Length; i++)
        {
            bool groups = i < mark && cell[i] is (byte)'.' or (byte)',' && cell[i] != cell[mark] && (mark - i) % 4 == 0;
            if (!groups)
                text[length++] = i == mark ? (byte)'.' : cell[i];
        }
        bool isNumber = double.TryParse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber && double.IsFinite(value) ? value : double.NaN;
    }
}
