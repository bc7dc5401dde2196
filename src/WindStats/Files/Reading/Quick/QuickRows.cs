using System.Runtime.CompilerServices;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>
/// The quick way through a block: it takes the rows that are whole, sound and of the same station as the last record, and
/// stops at any other, which <see cref="RowParser"/> then reads. So it never counts, labels or reports anything.
/// </summary>
internal sealed class QuickRows
{
    private readonly HeightColumns _level;
    private readonly TimeReader? _time;
    private readonly RowBuffer _rows;
    private readonly LineCells _cells;
    private readonly int _fewestCells;
    private readonly int _mostCells;

    /// <summary>The columns that label a row, and where in the block their cells are for the last record.</summary>
    private readonly int[] _labelColumns;
    private readonly Range[] _labelCells;
    private bool _knowsLabel;

    private (ulong Head, int Day, long Ticks) _lastIsoDate;
    private (Range Cell, long Ticks) _lastDate;

    private QuickRows(ReadingPlan plan, RowBuffer rows)
    {
        _level = plan.Levels[0];
        _time = plan.Time;
        _rows = rows;
        Column?[] labels = [.. plan.StationKey?.Columns ?? [], plan.Heights?.Column, plan.SensorColumn];
        _labelColumns = [.. labels.OfType<Column>().Select(column => column.Index)];
        _labelCells = new Range[_labelColumns.Length];
        int[] used = [.. _labelColumns, .. _time?.Indexes ?? [], .. _level.Readers.Select(reader => reader.Column.Index)];
        _cells = new((byte)plan.Table.Separator, wanted: used.Max() + 1);
        _fewestCells = Math.Max(plan.FewestCells, used.Max() + 1);
        _mostCells = plan.MostCells;
    }

    /// <summary>Null where a cell is not read by itself, or the block may have quotes, NULs or a byte order mark.</summary>
    public static QuickRows? For(ReadingPlan plan, ReadOnlySpan<byte> text, RowBuffer rows)
    {
        bool readsEachCellAlone =
            plan is { Levels: [{ Northward: null } level], Quality: null, Point: null, DirectionInWords: null, Zone: null }
            && plan.Time is null or { IsInOneCell: true } or { IsDateAndClock: true }
            && level.Readers.All(reader => reader.IsPlain);
        return readsEachCellAlone && !text.ContainsAny((byte)'"', (byte)0, (byte)0xEF) ? new(plan, rows) : null;
    }

    /// <summary>Takes note that the line which starts here gave the last record, so that rows like it can follow.</summary>
    public void Follow(ReadOnlySpan<byte> text, int line)
    {
        _knowsLabel = _cells.Scan(text, line) != LineCells.NotPlain && _cells.Count >= _fewestCells;
        for (int i = 0; i < _labelColumns.Length && _knowsLabel; i++)
            _labelCells[i] = _cells.StartOf(_labelColumns[i]).._cells.EndOf(_labelColumns[i]);
    }

    /// <summary>Adds records from the start of a line on, and gives the start of the first line that it does not take.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Read(ReadOnlySpan<byte> text, int line)
    {
        var level = _level;
        bool hasMore = level.HasMore;
        while (_knowsLabel)
        {
            int next = _cells.Scan(text, line);
            if (next == LineCells.NotPlain || _cells.Count < _fewestCells || _cells.Count > _mostCells || !HasSameLabel(text))
                break;
            long ticks = _time is null ? 0 : Ticks(text, _time);
            double speed = Value(text, level.Speed);
            double direction = level.Direction is null ? double.NaN : Value(text, level.Direction);
            if ((ticks == 0 && _time is not null) || !Readings.IsPossibleSpeed(speed) || direction < 0)
                break;

            var row = new Row(ticks, speed + 0.0, Row.Bearing(direction, speed));
            if (hasMore)
                ReadOtherSensors(text, ref row);
            _rows.Add(row);
            line = next;
        }
        return line;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasSameLabel(ReadOnlySpan<byte> text)
    {
        for (int i = 0; i < _labelColumns.Length; i++)
        {
            if (!_cells.Cell(text, _labelColumns[i]).SequenceEqual(text[_labelCells[i]]))
                return false;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Ticks(ReadOnlySpan<byte> text, TimeReader time) =>
        time.Clock < 0 ? time.FromOneCell(_cells.Cell(text, time.Date), ref _lastIsoDate) : FromDateAndClock(text, time);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long FromDateAndClock(ReadOnlySpan<byte> text, TimeReader time)
    {
        var date = _cells.Cell(text, time.Date);
        if (!date.SequenceEqual(text[_lastDate.Cell]))
            _lastDate = (_cells.StartOf(time.Date).._cells.EndOf(time.Date), time.FromCell(date));
        double number = ShortDecimal.Read(text, _cells.StartOf(time.Clock), _cells.EndOf(time.Clock));
        long? clock = double.IsNaN(number) ? time.ClockOf(_cells.Cell(text, time.Clock)) : time.ClockOf(number);
        return _lastDate.Ticks == 0 || clock is null ? 0 : _lastDate.Ticks + clock.Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Value(ReadOnlySpan<byte> text, ValueReader reader)
    {
        double written = ShortDecimal.Read(text, _cells.StartOf(reader.Index), _cells.EndOf(reader.Index));
        return double.IsNaN(written) ? reader.Read(_cells.Cell(text, reader.Index)) : reader.FromWritten(written);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadOtherSensors(ReadOnlySpan<byte> text, ref Row row)
    {
        if (_level.Gust is { } gust)
            row.Gust = Readings.Speed(Value(text, gust));
        if (_level.Deviation is { } deviation)
            row.Deviation = Readings.Speed(Value(text, deviation));
        if (_level.Temperature is { } thermometer)
            row.Temperature = Readings.Temperature(Value(text, thermometer), thermometer.Unit);
        if (_level.Pressure is { } barometer)
            row.Pressure = Readings.Pressure(Value(text, barometer), barometer.Unit);
    }
}
