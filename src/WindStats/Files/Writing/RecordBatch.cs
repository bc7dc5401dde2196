namespace WindStats.Files;

/// <summary>Records that are to be written, in the order they came, which a collector would not keep across stations.</summary>
internal sealed class RecordBatch
{
    private readonly List<IReadOnlyList<WindRecord>> _parts = [];

    public ExportedProvenance Provenance { get; } = new();

    public bool HasSensors { get; private set; }

    public long Count => _parts.Sum(part => (long)part.Count);

    public IEnumerable<WindRecord> Records => _parts.SelectMany(part => part);

    public void Add(WindSeries series)
    {
        _parts.Add(series.Records);
        Provenance.Add(series);
        HasSensors |= series.Sensor is not null;
    }

    public void Add(WindRecord record)
    {
        Provenance.Add(record);
        HasSensors |= record.Sensor is not null;
        if (_parts is [.., List<WindRecord> loose])
            loose.Add(record);
        else
            _parts.Add(new List<WindRecord> { record });
    }
}
