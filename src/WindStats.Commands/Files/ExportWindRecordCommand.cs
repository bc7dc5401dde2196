using WindStats.Files;
using WindStats.Records;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Export, "WindRecord", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportWindRecordCommand : ExportCmdlet
{
    // In the order they came, which the collector would not keep across stations.
    private readonly List<IReadOnlyList<WindRecord>> _parts = [];

    [Parameter]
    public SpeedUnit Unit { get; set; }

    [Parameter]
    public char Delimiter { get; set; } = ',';

    private protected override bool TakesTables => false;

    private protected override void Take(WindSeries series) => _parts.Add(series.Records);

    private protected override void Take(WindRecord record)
    {
        if (_parts is not [.., List<WindRecord>])
            _parts.Add(new List<WindRecord>());
        ((List<WindRecord>)_parts[^1]).Add(record);
    }

    private protected override void Finish() =>
        Save(stream => RecordWriter.Write(stream, _parts, Records.Unit.Of(Unit), Delimiter, Feedback));
}
