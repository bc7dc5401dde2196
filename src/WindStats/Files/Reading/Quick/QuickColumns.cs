using System.Runtime.CompilerServices;

namespace WindStats.Files;

/// <summary>Reads one column of some lines at a time, which keeps each loop within the processor's registers.</summary>
internal static class QuickColumns
{
    /// <summary>Fills in the values as <see cref="ValueReader.Read(ReadOnlySpan{byte})"/> gives them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ReadValues(ReadOnlySpan<byte> text, LineTable lines, ValueReader reader, Span<double> values)
    {
        var cells = lines.Column(reader.Index);
        for (int line = 0; line < values.Length; line++)
            values[line] = ShortDecimal.Read(text, cells.StartIn(line), cells.EndIn(line));
        Complete(text, cells, reader, values);
    }

    /// <summary>Fills in the times up to the first that cannot be read, and gives their number.</summary>
    public static int ReadTimes(ReadOnlySpan<byte> text, LineTable lines, TimeReader time, Span<long> ticks) =>
        time.IsInOneCell ? ReadStamps(text, lines, time, ticks) : ReadDatesAndClocks(text, lines, time, ticks);

    /// <summary>How many of the first lines have a given cell in a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CountAlike(ReadOnlySpan<byte> text, LineTable.ColumnCells cells, ReadOnlySpan<byte> cell, int lines)
    {
        int line = 0;
        while (line < lines && cells.In(text, line).SequenceEqual(cell))
            line++;
        return line;
    }

    /// <summary>Gives short decimals their unit, and has the general reader look at every other cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Complete(ReadOnlySpan<byte> text, LineTable.ColumnCells cells, ValueReader reader, Span<double> values)
    {
        bool isAsWritten = reader.IsAsWritten;
        for (int line = 0; line < values.Length; line++)
        {
            if (double.IsNaN(values[line]))
                values[line] = reader.Read(cells.In(text, line));
            else if (!isAsWritten)
                values[line] = reader.FromWritten(values[line]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int ReadStamps(ReadOnlySpan<byte> text, LineTable lines, TimeReader time, Span<long> ticks)
    {
        var cells = lines.Column(time.Date);
        (ulong Head, int Day, long Ticks) lastDate = default;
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
    private static int ReadDatesAndClocks(ReadOnlySpan<byte> text, LineTable lines, TimeReader time, Span<long> ticks)
    {
        var dates = lines.Column(time.Date);
        var clocks = lines.Column(time.Clock);
        long date = 0;
        for (int line = 0; line < ticks.Length; line++)
        {
            if (line == 0 || !dates.In(text, line).SequenceEqual(dates.In(text, line - 1)))
                date = time.FromCell(dates.In(text, line));
            double number = ShortDecimal.Read(text, clocks.StartIn(line), clocks.EndIn(line));
            long? clock = double.IsNaN(number) ? time.ClockOf(clocks.In(text, line)) : time.ClockOf(number);
            if (date == 0 || clock is null)
                return line;
            ticks[line] = date + clock.Value;
        }
        return ticks.Length;
    }
}
