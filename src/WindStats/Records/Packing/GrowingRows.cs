namespace WindStats.Records;

/// <summary>Rows as they are gathered. They are packed a piece at a time, unless and until one of them does not fit.</summary>
internal sealed class GrowingRows
{
    /// <summary>The rows that are not packed: those of the unfinished piece, or else all.</summary>
    private RowBuffer _plain = new();
    private PackedRows? _packed;
    private int _expected;

    /// <param name="expected">How many rows to make room for, if they are not packed.</param>
    /// <param name="packs">Whether to try.</param>
    public GrowingRows(int expected, bool packs)
    {
        _expected = expected;
        if (packs)
            _packed = new();
        else
            _plain.Resize(expected);
    }

    public int Length => (_packed?.Length ?? 0) + _plain.Length;

    public void Add(in Row row)
    {
        _plain.Add(row);
        if (_packed is not null && _plain.Length == PackedRows.PieceRows)
            Pack();
    }

    public void Add(RowBuffer rows, int start, int count)
    {
        for (int end = start + count; start < end;)
        {
            int taken = _packed is null ? end - start : Math.Min(end - start, PackedRows.PieceRows - _plain.Length);
            _plain.Add(rows, start, taken);
            start += taken;
            if (_packed is not null && _plain.Length == PackedRows.PieceRows)
                Pack();
        }
    }

    /// <summary>If the next rows do not fit, makes room for all that are expected.</summary>
    public void Reserve(int next, int expected)
    {
        _expected = expected;
        if (_packed is null && Length + next > _plain.Capacity)
            _plain.Resize(Math.Max(expected, Length + next + (Length / 8)));
    }

    public RowStore Finish()
    {
        // Less than a piece is not worth packing.
        if (_packed is { Length: > 0 } && _plain.Length > 0)
            Pack();
        if (_packed is { Length: > 0 })
            return new(_packed);

        // A little slack is cheaper than another copy.
        if (_plain.Capacity > 1.2 * _plain.Length)
            _plain.Resize(_plain.Length);
        return new(_plain);
    }

    private void Pack()
    {
        if (_packed!.TryAdd(_plain))
        {
            _plain.Clear();
            return;
        }
        var all = _packed.Unpack(Math.Max(_expected, Length));
        all.Add(_plain, 0, _plain.Length);
        _plain = all;
        _packed = null;
    }
}
