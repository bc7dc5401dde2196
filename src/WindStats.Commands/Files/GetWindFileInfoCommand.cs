using WindStats.Files;

namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "WindFileInfo", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(WindFileInfo))]
public sealed class GetWindFileInfoCommand : RecordFileCmdlet
{
    private RecordImporter _importer = null!;

    private protected override void Begin() => _importer = NewImporter();

    private protected override void Process() => ForEachFile((path, feedback) => WriteAll(_importer.Describe(path, feedback)));
}
