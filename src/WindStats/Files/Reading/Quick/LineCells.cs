using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace WindStats.Files;

/// <summary>Finds the cells of a line without quotes, 32 bytes at a time. It notes the first few, and counts the rest.</summary>
/// <param name="separator">What stands between cells.</param>
/// <param name="wanted">How many cells to note.</param>
internal sealed class LineCells(byte separator, int wanted)
{
    /// <summary>What <see cref="Scan"/> gives for a line that it leaves to the general reader.</summary>
    public const int NotPlain = -1;

    private const int Window = 32;

    /// <summary>The place before the first cell, and then the place after each cell.</summary>
    private readonly int[] _bounds = new int[wanted + 1];

    /// <summary>The number of cells in the line, wanted or not.</summary>
    public int Count { get; private set; }

    public int StartOf(int cell) => _bounds[cell] + 1;

    public int EndOf(int cell) => _bounds[cell + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Cell(ReadOnlySpan<byte> text, int cell) => text[StartOf(cell)..EndOf(cell)];

    /// <summary>The start of the next line. A line that ends in CR alone, or near the end of the text, is not plain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Scan(ReadOnlySpan<byte> text, int start)
    {
        int[] bounds = _bounds;
        bounds[0] = start - 1;
        int separators = 0;
        for (int at = start; at < text.Length - Window; at += Window)
        {
            // Each bit of a mask stands for one byte of the window, the first byte being the lowest bit.
            var window = Vector256.Create(text.Slice(at, Window));
            uint ends = (Matches(window, (byte)'\n') | Matches(window, (byte)'\r')).ExtractMostSignificantBits();
            uint beforeEnd = (ends - 1) & ~ends;
            uint marks = Matches(window, separator).ExtractMostSignificantBits() & beforeEnd;
            int next = separators + 1;
            separators += BitOperations.PopCount(marks);
            for (; marks != 0 && next < bounds.Length; marks &= marks - 1)
                bounds[next++] = at + BitOperations.TrailingZeroCount(marks);
            if (ends == 0)
                continue;

            int end = at + BitOperations.TrailingZeroCount(ends);
            if (next < bounds.Length)
                bounds[next] = end;
            Count = separators + 1;
            if (text[end] == '\n')
                return end + 1;
            return text[end + 1] == '\n' ? end + 2 : NotPlain;
        }
        return NotPlain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Matches(Vector256<byte> window, byte wantedByte) =>
        Vector256.Equals(window, Vector256.Create(wantedByte));
}
