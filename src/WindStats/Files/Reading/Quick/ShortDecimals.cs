using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace WindStats.Files;

/// <summary>
/// Reads numbers of up to eight characters, several at once. Each is one 64-bit word, with its last character in the highest
/// byte. The result is that of <see cref="NumberText.Plain(ReadOnlySpan{byte})"/>: both divide an integer by a power of ten.
/// </summary>
internal static class ShortDecimals
{
    private const ulong EachByte = 0x0101010101010101;
    private const ulong Spaces = ' ' * EachByte;

    /// <summary>A cell behind as many spaces as fill a word; only spaces if it does not fit.</summary>
    /// <param name="text">The whole block. The bytes before the cell are loaded with it, and masked.</param>
    /// <param name="start">Where the cell starts.</param>
    /// <param name="end">The place after it.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong WordOf(ReadOnlySpan<byte> text, int start, int end)
    {
        int length = end - start;
        if (length is <= 0 or > sizeof(ulong) || end < sizeof(ulong))
            return Spaces;
        ulong word = BinaryPrimitives.ReadUInt64LittleEndian(text.Slice(end - sizeof(ulong), sizeof(ulong)));
        return ((word ^ Spaces) & (ulong.MaxValue << (64 - (8 * length)))) ^ Spaces;
    }

    /// <summary>Spaces, a minus, and digits with at most one point among them; NaN for any other word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Read(Vector<ulong> words)
    {
        // A mask has all eight bits set in each byte of its kind.
        var bytes = Vector.AsVectorByte(words);
        var values = bytes - new Vector<byte>((byte)'0');
        var digits = Vector.AsVectorUInt64(Vector.LessThan(values, new Vector<byte>(10)));
        var spaces = MaskOf(bytes, ' ');
        var minus = MaskOf(bytes, '-');
        var points = MaskOf(bytes, '.');
        var point = points & new Vector<ulong>(EachByte);

        // Each term is zero in a number: no other character, spaces only at the start, a minus only after them, one point.
        var one = Vector<ulong>.One;
        var faults =
            ~(digits | spaces | minus | points)
            | (spaces & (spaces + one))
            | Vector.AndNot(minus, (spaces << 8) | new Vector<ulong>(0xFF))
            | (point & (point - one));
        var isNumber = Vector.AndNot(IsZero(faults), IsZero(digits));

        // The digits before the point move up to close its gap. A 1 in its place reads as the power of ten to divide by.
        var spread = Vector.AsVectorUInt64(values) & digits;
        var beforePoint = Vector.AndNot(point - one, IsZero(point));
        var whole = Joined(((spread & beforePoint) << 8) | Vector.AndNot(spread, beforePoint));
        var size = whole / Joined(point | (IsZero(point) & new Vector<ulong>(1UL << 56)));
        var signed = Vector.ConditionalSelect(Vector.AsVectorInt64(IsZero(minus)), size, Vector<double>.Zero - size);
        return Vector.ConditionalSelect(Vector.AsVectorInt64(isNumber), signed, new Vector<double>(double.NaN));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> MaskOf(Vector<byte> bytes, char mark) =>
        Vector.AsVectorUInt64(Vector.Equals(bytes, new Vector<byte>((byte)mark)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> IsZero(Vector<ulong> words) => Vector.Equals(words, Vector<ulong>.Zero);

    /// <summary>Joins eight digits into pairs, the pairs into fours, and those into one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Joined(Vector<ulong> digits)
    {
        var twos = Vector.AsVectorUInt16(digits);
        var pairs = Vector.AsVectorUInt32(((twos & new Vector<ushort>(0xFF)) * new Vector<ushort>(10)) + (twos >> 8));
        var fours = ((pairs & new Vector<uint>(0xFFFF)) * new Vector<uint>(100)) + (pairs >> 16);
        var first = Vector.AsVectorUInt64(fours * new Vector<uint>(10_000)) & new Vector<ulong>(uint.MaxValue);
        var number = first + (Vector.AsVectorUInt64(fours) >> 32);

        // The lowest bits of this double count in ones.
        var large = new Vector<double>(1L << 52);
        return (Vector.AsVectorDouble(number) | large) - large;
    }
}
