namespace WindStats.Commands;

/// <summary>Owns Path and LiteralPath for the cmdlets that read files.</summary>
public abstract class PathCmdlet : WindCmdlet
{
    private protected PathCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath")]
    public string[] LiteralPath { get; set; } = [];

    private protected void ForEachFile(Action<string, Feedback> read)
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        new InputFiles(this).ForEach(isLiteral ? LiteralPath : Path, isLiteral, read);
    }
}
