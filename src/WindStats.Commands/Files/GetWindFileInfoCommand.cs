namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "WindFileInfo", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(WindFileInfo))]
public sealed class GetWindFileInfoCommand : RecordFileCmdlet
{
    private protected override void Read(string path, Feedback feedback) => Write(Importer.Describe(path, feedback));
}
