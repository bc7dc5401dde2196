using WindStats.Files;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Import, "WindFrequency", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(WindFrequency))]
public sealed class ImportWindFrequencyCommand : PathCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Station { get; set; }

    private protected override void Process() => ForEachFile(Read);

    private void Read(string path, Feedback feedback)
    {
        var (tables, isOurKind) = FrequencyFile.Read(path, feedback);
        if (isOurKind)
            InputFiles.Read.NoteWhole(path, ExportKind.Frequency);
        WriteAll(tables.Select(table => table with { Station = Station ?? table.Station }));
    }
}
