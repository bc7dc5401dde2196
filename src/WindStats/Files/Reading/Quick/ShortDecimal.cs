using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace WindStats.Files;

/// <summary>
/// Reads a number of up to eight characters as one 64-bit word, with no branch for each character. It gives exactly what
/// <see cref="NumberText.Plain(ReadOnlySpan{byte})"/> does: both divide the digits, as an integer, by a power of ten.
/// </summary>
internal static class ShortDecimal
{
    private const ulong EachByte = 0x0101010101010101;
    private const ulong TopBits = 0x80 * EachByte;

    private static ReadOnlySpan<double> Tens => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7];

    /// <summary>Spaces, a minus, and digits with at most one point among them; NaN for any other cell.</summary>
    /// <param name="text">The whole block. The bytes before the cell are loaded with it, and masked.</param>
    /// <param name="start">Where the cell starts.</param>
    /// <param name="end">The place after it.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Read(ReadOnlySpan<byte> text, int start, int end)
    {
        int length = end - start;
        if (length is <= 0 or > sizeof(ulong) || end < sizeof(ulong))
            return double.NaN;

        // The last character is the highest byte. Leading spaces and a minus are dropped with the bytes before the cell.
        ulong word = BinaryPrimitives.ReadUInt64LittleEndian(text.Slice(end - sizeof(ulong), sizeof(ulong)));
        ulong inCell = ulong.MaxValue << (64 - (8 * length));
        int first = BitOperations.TrailingZeroCount((word ^ (' ' * EachByte)) & inCell) & ~7;
        bool isNegative = (byte)(word >> first) == '-';
        first += isNegative ? 8 : 0;
        if (first >= 64)
            return double.NaN;

        // A digit becomes its value. Adding 118 then sets the top bit of every byte that is no digit.
        word = (word ^ ('0' * EachByte)) & (ulong.MaxValue << first);
        ulong others = ((word + (118 * EachByte)) | word) & TopBits;
        double divisor = 1;
        if (others != 0)
        {
            int point = BitOperations.TrailingZeroCount(others) - 7;
            bool isOnePoint = (others & (others - 1)) == 0 && (byte)(word >> point) == ('.' ^ '0');
            if (!isOnePoint || first == 56)
                return double.NaN;

            // The digits before the point move up to close its gap.
            ulong before = (1UL << point) - 1;
            word = ((word & before) << 8) | (word & (~before << 8));
            divisor = Tens[7 - (point >> 3)];
        }
        long digits = Joined(word);
        return (isNegative ? -digits : digits) / divisor;
    }

    /// <summary>Joins eight digits into pairs, the pairs into fours, and those into one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Joined(ulong digits)
    {
        ulong pairs = ((digits * 10) + (digits >> 8)) & 0x00FF00FF00FF00FF;
        ulong fours = ((pairs * 100) + (pairs >> 16)) & 0x0000FFFF0000FFFF;
        return (uint)((fours * 10_000) + (fours >> 32));
    }
}
