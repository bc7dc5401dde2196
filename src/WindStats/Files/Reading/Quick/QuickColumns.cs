using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace WindStats.Files;

/// <summary>Reads one column of some lines at a time, which keeps each loop within the processor's registers.</summary>
internal static class QuickColumns
{
    /// <summary>Fills in the first values as <see cref="ValueReader.Read(ReadOnlySpan{byte})"/> gives them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ReadValues(ReadOnlySpan<byte> text, LineTable lines, ValueReader reader, double[] values, int count)
    {
        var cells = lines.Column(reader.Index);
        if (ReadDecimals(text, cells, values, count) && reader.IsAsWritten)
            return;
        for (int line = 0; line < count; line++)
        {
            if (!double.IsNaN(values[line]))
                values[line] = reader.FromWritten(values[line]);
            else if (cells.EndIn(line) > cells.StartIn(line))
                values[line] = reader.Read(cells.In(text, line));
        }
    }

    /// <summary>Fills in the times up to the first that cannot be read, and gives their number.</summary>
    public static int ReadTimes(ReadOnlySpan<byte> text, LineTable lines, TimeReader time, Span<long> ticks, double[] scratch)
    {
        if (time.IsInOneCell)
            return ReadStamps(text, lines, time, ticks);
        ReadDecimals(text, lines.Column(time.Clock), scratch, ticks.Length);
        return ReadDates(text, lines, time, ticks, clocks: scratch);
    }

    /// <summary>How many of the first lines have a given cell in a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CountAlike(ReadOnlySpan<byte> text, LineTable.ColumnCells cells, ReadOnlySpan<byte> cell, int lines)
    {
        int line = 0;
        while (line < lines && cells.In(text, line).SequenceEqual(cell))
            line++;
        return line;
    }

    /// <summary>Fills in the short decimals, and NaN for the other cells. True if there is no other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static bool ReadDecimals(ReadOnlySpan<byte> text, LineTable.ColumnCells cells, double[] values, int count)
    {
        // The words wait where their values will be. The buffer is a whole number of vectors.
        var words = MemoryMarshal.Cast<double, ulong>(values.AsSpan());
        for (int line = 0; line < count; line++)
            words[line] = ShortDecimals.WordOf(text, cells.StartIn(line), cells.EndIn(line));
        var areNumbers = Vector<long>.AllBitsSet;
        for (int line = 0; line < count; line += Vector<ulong>.Count)
        {
            var numbers = ShortDecimals.Read(new(words[line..]));
            numbers.CopyTo(values, line);
            areNumbers &= Vector.Equals(numbers, numbers);
        }
        return areNumbers == Vector<long>.AllBitsSet;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int ReadStamps(ReadOnlySpan<byte> text, LineTable lines, TimeReader time, Span<long> ticks)
    {
        var cells = lines.Column(time.Date);
        IsoDate lastDate = default;
        for (int line = 0; line < ticks.Length; line++)
        {
            long stamp = time.FromOneCell(cells.In(text, line), ref lastDate);
            if (stamp == 0)
                return line;
            ticks[line] = stamp;
        }
        return ticks.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int ReadDates(ReadOnlySpan<byte> text, LineTable lines, TimeReader time, Span<long> ticks, double[] clocks)
    {
        var dates = lines.Column(time.Date);
        var cells = lines.Column(time.Clock);
        long date = 0;
        for (int line = 0; line < ticks.Length; line++)
        {
            if (line == 0 || !dates.In(text, line).SequenceEqual(dates.In(text, line - 1)))
                date = time.FromCell(dates.In(text, line));
            long? clock = double.IsNaN(clocks[line]) ? time.ClockOf(cells.In(text, line)) : time.ClockOf(clocks[line]);
            if (date == 0 || clock is null)
                return line;
            ticks[line] = date + clock.Value;
        }
        return ticks.Length;
    }
}
