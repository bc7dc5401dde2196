using System.Runtime.CompilerServices;

namespace WindStats.Records;

/// <summary>A growing list of rows, held as columns. A column takes no memory until it has a known value.</summary>
internal sealed class RowBuffer
{
    private long[]? _ticks;
    private double[] _speeds = [];
    private double[]? _directions,
        _gusts,
        _deviations,
        _temperatures,
        _pressures;

    public int Length { get; private set; }

    public int Capacity => _speeds.Length;

    // A column that no row has is empty.
    public ReadOnlySpan<long> Ticks => Filled(_ticks);
    public ReadOnlySpan<double> Speeds => Filled(_speeds);
    public ReadOnlySpan<double> Directions => Filled(_directions);
    public ReadOnlySpan<double> Gusts => Filled(_gusts);
    public ReadOnlySpan<double> Deviations => Filled(_deviations);
    public ReadOnlySpan<double> Temperatures => Filled(_temperatures);
    public ReadOnlySpan<double> Pressures => Filled(_pressures);

    public Row this[int i] =>
        new(_ticks?[i] ?? 0, _speeds[i], _directions?[i] ?? double.NaN)
        {
            Gust = _gusts?[i] ?? double.NaN,
            Deviation = _deviations?[i] ?? double.NaN,
            Temperature = _temperatures?[i] ?? double.NaN,
            Pressure = _pressures?[i] ?? double.NaN,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Row row)
    {
        if (Length == Capacity)
            Resize(Math.Max(64, 2 * Length));
        if (_ticks is not null || row.Ticks != 0)
            (_ticks ??= NewColumn(0L))[Length] = row.Ticks;
        _speeds[Length] = row.Speed;
        Put(ref _directions, row.Direction);
        Put(ref _gusts, row.Gust);
        Put(ref _deviations, row.Deviation);
        Put(ref _temperatures, row.Temperature);
        Put(ref _pressures, row.Pressure);
        Length++;
    }

    public void Add(RowBuffer other, int start, int count)
    {
        if (Length + count > Capacity)
            Resize(Math.Max(Length + count, 2 * Length));
        other._speeds.AsSpan(start, count).CopyTo(_speeds.AsSpan(Length));
        Copy(other._ticks, ref _ticks, 0);
        Copy(other._directions, ref _directions, double.NaN);
        Copy(other._gusts, ref _gusts, double.NaN);
        Copy(other._deviations, ref _deviations, double.NaN);
        Copy(other._temperatures, ref _temperatures, double.NaN);
        Copy(other._pressures, ref _pressures, double.NaN);
        Length += count;

        void Copy<T>(T[]? from, ref T[]? to, T unknown)
        {
            if (from is not null)
                from.AsSpan(start, count).CopyTo((to ??= NewColumn(unknown)).AsSpan(Length));
            else
                to?.AsSpan(Length, count).Fill(unknown);
        }
    }

    public void Clear() => Length = 0;

    public ReadOnlySpan<double> Readings(Reading column) => Filled(Column(column));

    /// <summary>Starts anew with so many rows, at these times or none. <see cref="SetReadings"/> must follow.</summary>
    public void Refill(int length, ReadOnlySpan<long> ticks)
    {
        if (length > Capacity)
            Resize(length);
        Length = length;
        Set(ref _ticks, ticks, unknown: 0);
    }

    public void SetReadings(Reading column, ReadOnlySpan<double> readings) => Set(ref Column(column), readings, double.NaN);

    public void Resize(int capacity)
    {
        _speeds = Moved(_speeds)!;
        _ticks = Moved(_ticks);
        _directions = Moved(_directions);
        _gusts = Moved(_gusts);
        _deviations = Moved(_deviations);
        _temperatures = Moved(_temperatures);
        _pressures = Moved(_pressures);

        T[]? Moved<T>(T[]? column)
        {
            if (column is null)
                return null;
            var moved = GC.AllocateUninitializedArray<T>(capacity);
            Filled(column).CopyTo(moved);
            return moved;
        }
    }

    private ref double[]? Column(Reading column)
    {
        switch (column)
        {
            case Reading.Speed:
                return ref _speeds!;
            case Reading.Direction:
                return ref _directions;
            case Reading.Gust:
                return ref _gusts;
            case Reading.Deviation:
                return ref _deviations;
            case Reading.Temperature:
                return ref _temperatures;
            default:
                return ref _pressures;
        }
    }

    private void Set<T>(ref T[]? column, ReadOnlySpan<T> values, T unknown)
    {
        if (!values.IsEmpty)
            values.CopyTo(column ??= new T[Capacity]);
        else
            column?.AsSpan(0, Length).Fill(unknown);
    }

    private ReadOnlySpan<T> Filled<T>(T[]? column) => column is null ? default : new(column, 0, Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(ref double[]? column, double value)
    {
        if (column is not null || !double.IsNaN(value))
            (column ??= NewColumn(double.NaN))[Length] = value;
    }

    private T[] NewColumn<T>(T unknown)
    {
        var column = GC.AllocateUninitializedArray<T>(Capacity);
        column.AsSpan(0, Length).Fill(unknown);
        return column;
    }
}
