namespace WindStats.Records;

/// <summary>Gathers the rows of one station and height into a series.</summary>
internal sealed class SeriesBuilder
{
    private readonly RowBuffer _rows = new();
    private readonly List<int> _starts = [];
    private readonly List<string?> _sources = [];

    public SeriesBuilder(SiteLabel label, int capacity = 0)
    {
        Label = label;
        _rows.Resize(capacity);
    }

    public SiteLabel Label { get; }

    public int Length => _rows.Length;

    public bool IsTypicalYear { get; set; }

    /// <summary>The series of records that share a station and height.</summary>
    public static WindSeries Of(IEnumerable<WindRecord> records, int count, CancellationToken token)
    {
        SeriesBuilder? builder = null;
        foreach (var record in records)
        {
            token.ThrowIfCancellationRequested();
            (builder ??= new(new(record.Station, record.Height), count)).Add(record.Row, record.Source);
        }
        return builder!.Build();
    }

    public static WindSeries Join(IReadOnlyList<WindSeries> parts)
    {
        if (parts.Count == 1)
            return parts[0];
        var builder = new SeriesBuilder(parts[0].Label, parts.Sum(part => part.Length));
        foreach (var part in parts)
        {
            builder.IsTypicalYear |= part.IsTypicalYear;
            for (int run = 0; run < part.Sources.Length; run++)
            {
                int start = part.SourceStarts[run],
                    end = run + 1 < part.Sources.Length ? part.SourceStarts[run + 1] : part.Length;
                builder.Add(part.Rows, start, end - start, part.Sources[run]);
            }
        }
        return builder.Build();
    }

    public void Add(in Row row, string? source)
    {
        Note(source);
        _rows.Add(row);
    }

    public void Add(RowBuffer rows, int start, int count, string? source)
    {
        Note(source);
        _rows.Add(rows, start, count);
    }

    /// <summary>If the next rows do not fit, makes room for all that are expected.</summary>
    public void Reserve(int next, int expected)
    {
        if (Length + next > _rows.Capacity)
            _rows.Resize(Math.Max(expected, Length + next + (Length / 8)));
    }

    public WindSeries Build()
    {
        // A little slack is cheaper than another copy.
        if (_rows.Capacity > 1.2 * Length)
            _rows.Resize(Length);
        return new()
        {
            Station = Label.Station,
            Height = Label.Height,
            Rows = _rows,
            SourceStarts = [.. _starts],
            Sources = [.. _sources],
            IsTypicalYear = IsTypicalYear,
        };
    }

    private void Note(string? source)
    {
        if (_sources.Count > 0 && _sources[^1] == source)
            return;
        _starts.Add(Length);
        _sources.Add(source);
    }
}
