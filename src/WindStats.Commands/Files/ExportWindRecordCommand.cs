using WindStats.Files;
using WindStats.Records;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Export, "WindRecord", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportWindRecordCommand : ExportCmdlet
{
    // In the order they came, which a collector would not keep across stations.
    private readonly List<IReadOnlyList<WindRecord>> _parts = [];
    private readonly ExportedProvenance _provenance = new();

    [Parameter]
    public SpeedUnit Unit { get; set; }

    [Parameter]
    public char Delimiter { get; set; } = ',';

    private PipelineReader Input => field ??= new(this, Takes.Observations.Description) { OnRecord = Add, OnSeries = Add };

    private protected override void Begin() => Output.Validate();

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End()
    {
        Input.Finish();
        Output.Write(stream => RecordWriter.Write(stream, _parts, _provenance, Records.Unit.Of(Unit), Delimiter, Feedback));
    }

    private void Add(WindSeries series)
    {
        _parts.Add(series.Records);
        _provenance.Add(series);
    }

    private void Add(WindRecord record)
    {
        _provenance.Add(record);
        if (_parts is [.., List<WindRecord> loose])
            loose.Add(record);
        else
            _parts.Add(new List<WindRecord> { record });
    }
}
