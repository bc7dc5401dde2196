namespace WindStats.Commands;

/// <summary>A cmdlet whose first position may name the files to analyse.</summary>
internal interface ITakesPath
{
    /// <summary>Text is a path, and anything else is taken as if it had been piped in.</summary>
    PSObject[] Path { get; }
}
