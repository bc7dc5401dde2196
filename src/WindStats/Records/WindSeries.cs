using System.Numerics.Tensors;
using WindStats.Records;

namespace WindStats;

/// <summary>The records of one station and height, held as columns. It is the fast path for long records.</summary>
public sealed class WindSeries
{
    internal WindSeries() { }

    public string? Station { get; internal init; }

    /// <summary>Metres above ground.</summary>
    public double? Height { get; internal init; }

    public long SampleCount => Rows.Length;

    /// <summary>The earliest time.</summary>
    public DateTime? Start => Timed() is { HasTimes: true } timed ? new DateTime(TensorPrimitives.Min(timed.Rows.Ticks)) : null;

    /// <summary>The latest time.</summary>
    public DateTime? End => Timed() is { HasTimes: true } timed ? new DateTime(TensorPrimitives.Max(timed.Rows.Ticks)) : null;

    /// <summary>The rows, each made when it is asked for.</summary>
    public IReadOnlyList<WindRecord> Records => new RecordList(this);

    internal RowBuffer Rows { get; init; } = new();

    /// <summary>The first row of each run of rows from one file, and that file.</summary>
    internal int[] SourceStarts { get; init; } = [];

    internal string?[] Sources { get; init; } = [];

    internal bool IsTypicalYear { get; init; }

    internal SiteLabel Label => new(Station, Height);

    internal int Length => Rows.Length;

    /// <summary>Whether every row has a time.</summary>
    internal bool HasTimes => !Rows.Ticks.IsEmpty && !Rows.Ticks.Contains(0);

    public override string ToString() => Prose.Of($"{Label} ({Prose.Count(Length, "record")})").TrimStart();

    internal string? SourceOf(int row)
    {
        int run = Array.BinarySearch(SourceStarts, row);
        return Sources[run >= 0 ? run : ~run - 1];
    }

    internal WindSeries Take(IReadOnlyCollection<int> rows)
    {
        var builder = new SeriesBuilder(Label, rows.Count) { IsTypicalYear = IsTypicalYear };
        foreach (int row in rows)
            builder.Add(Rows[row], SourceOf(row));
        return builder.Build();
    }

    internal WindSeries Where(Func<Row, bool> keep) => Take([.. Enumerable.Range(0, Length).Where(row => keep(Rows[row]))]);

    internal WindSeries Map(Func<Row, int, Row> change, double? height = null)
    {
        var builder = new SeriesBuilder(new(Station, height ?? Height), Length) { IsTypicalYear = IsTypicalYear };
        for (int row = 0; row < Length; row++)
            builder.Add(change(Rows[row], row), SourceOf(row));
        return builder.Build();
    }

    internal WindSeries CalmUpTo(double speed) =>
        Map((row, _) => row.Speed <= speed + SpeedTally.Sameness ? row with { Speed = 0, Direction = double.NaN } : row);

    /// <summary>The rows that have a time.</summary>
    internal WindSeries Timed()
    {
        if (HasTimes)
            return this;
        return Rows.Ticks.IsEmpty ? Take([]) : Where(row => row.Ticks != 0);
    }

    /// <summary>The rows by time. Equal times go by speed and direction, so that the input order leaves no trace.</summary>
    internal WindSeries InTimeOrder() =>
        IsInOrder()
            ? this
            : Take(TimeOrder((a, b) => (Rows[a].Speed, Rows[a].Direction).CompareTo((Rows[b].Speed, Rows[b].Direction))));

    internal int[] TimeOrder(Comparison<int> atEqualTimes)
    {
        long[] ticks = Rows.Ticks.ToArray();
        int[] order = [.. Enumerable.Range(0, Length)];
        Array.Sort(ticks, order);
        for (int start = 0, end = 1; end <= ticks.Length; end++)
        {
            if (end < ticks.Length && ticks[end] == ticks[start])
                continue;
            if (end - start > 1)
                order.AsSpan(start..end).Sort(atEqualTimes);
            start = end;
        }
        return order;
    }

    private bool IsInOrder()
    {
        var ticks = Rows.Ticks;
        for (int i = 1; i < ticks.Length; i++)
        {
            if (ticks[i] <= ticks[i - 1])
                return false;
        }
        return true;
    }

    private sealed class RecordList(WindSeries series) : IReadOnlyList<WindRecord>
    {
        public int Count => series.Length;

        public WindRecord this[int index] =>
            index >= 0 && index < Count
                ? new(series.Rows[index], series.Station, series.Height, series.SourceOf(index), series.IsTypicalYear)
                : throw new ArgumentOutOfRangeException(nameof(index));

        public IEnumerator<WindRecord> GetEnumerator() => Enumerable.Range(0, Count).Select(row => this[row]).GetEnumerator();

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
