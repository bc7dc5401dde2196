using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace WindStats.Files;

/// <summary>Where the cells are in some successive lines without quotes. They are found 32 bytes at a time.</summary>
/// <param name="separator">What stands between cells.</param>
/// <param name="wanted">How many of a line's first cells to note. The rest are only counted.</param>
/// <param name="fewest">The fewest cells that a sound line has; at least those wanted.</param>
/// <param name="most">The most.</param>
internal sealed class LineTable(byte separator, int wanted, int fewest, int most)
{
    public const int MostLines = 512;

    private const int Window = 32;

    /// <summary>For each line, the place before its first cell and then the place after each wanted cell.</summary>
    private readonly int[] _bounds = new int[(MostLines + 1) * (wanted + 1)];

    /// <summary>Where a line starts, also the one after the last.</summary>
    public int StartOf(int line) => _bounds[line * (wanted + 1)] + 1;

    public ColumnCells Column(int column) => new(_bounds.AsSpan(column), wanted + 1);

    /// <summary>
    /// Notes up to so many lines, and gives their number. It stops at one with too few or too many cells, one that ends in
    /// CR alone, and one near the end of the text.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Scan(ReadOnlySpan<byte> text, int start, int lines)
    {
        var separators = Vector256.Create(separator);
        int stride = wanted + 1;
        for (int line = 0; ; line++)
        {
            var bounds = _bounds.AsSpan(line * stride, stride);
            bounds[0] = start - 1;
            if (line == lines)
                return line;

            int cells = 1;
            uint ends = 0;
            int at = start - Window;
            while (ends == 0)
            {
                at += Window;
                if (at >= text.Length - Window)
                    return line;

                // Each bit of a mask stands for one byte of the window, the first byte being the lowest bit.
                var window = Vector256.Create(text.Slice(at, Window));
                ends = (Where(window, (byte)'\n') | Where(window, (byte)'\r')).ExtractMostSignificantBits();
                uint beforeEnd = (ends - 1) & ~ends;
                uint marks = Vector256.Equals(window, separators).ExtractMostSignificantBits() & beforeEnd;
                int next = cells;
                cells += BitOperations.PopCount(marks);
                for (; marks != 0 && (uint)next < (uint)bounds.Length; marks &= marks - 1)
                    bounds[next++] = at + BitOperations.TrailingZeroCount(marks);
            }

            int end = at + BitOperations.TrailingZeroCount(ends);
            if ((uint)cells < (uint)bounds.Length)
                bounds[cells] = end;
            start = end + (text[end] == '\n' ? 1 : 2);
            if (cells < fewest || cells > most || text[start - 1] != '\n')
                return line;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Where(Vector256<byte> window, byte mark) => Vector256.Equals(window, Vector256.Create(mark));

    /// <summary>Where one column's cell is in each line.</summary>
    public readonly ref struct ColumnCells(ReadOnlySpan<int> bounds, int stride)
    {
        private readonly ReadOnlySpan<int> _bounds = bounds;

        public int StartIn(int line) => _bounds[line * stride] + 1;

        public int EndIn(int line) => _bounds[(line * stride) + 1];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ReadOnlySpan<byte> In(ReadOnlySpan<byte> text, int line) => text[StartIn(line)..EndIn(line)];
    }
}
