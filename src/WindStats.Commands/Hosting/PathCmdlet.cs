namespace WindStats.Commands;

/// <summary>Owns Path and LiteralPath for the cmdlets that read files. One bad file is an error, and the others go on.</summary>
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
        foreach (string given in isLiteral ? LiteralPath : Path)
        {
            List<string> files = [];
            Reporter.Attempt(given, _ => files = Resolve(given, isLiteral));
            files.ForEach(file => Reporter.Attempt(file, feedback => ReadGuarded(read, file, feedback)));
        }
    }

    private static void ReadGuarded(Action<string, Feedback> read, string file, Feedback feedback)
    {
        try
        {
            read(file, feedback);
        }
        catch (Exception failure) when (ErrorRecords.OfFileSystem(failure) is { } ours)
        {
            throw ours;
        }
    }

    private List<string> Resolve(string given, bool isLiteral)
    {
        string literal = FilePaths.Literal(this, given);
        if (isLiteral || !WildcardPattern.ContainsWildcardCharacters(given))
            return [literal];
        try
        {
            if (GetResolvedProviderPathFromPSPath(given, out _) is { Count: > 0 } matches)
                return [.. matches];
        }
        catch (Exception failure) when (failure is ItemNotFoundException or WildcardPatternException)
        {
            // The brackets may be part of the name.
        }
        return File.Exists(literal) ? [literal] : throw ErrorRecords.NotFound();
    }
}
