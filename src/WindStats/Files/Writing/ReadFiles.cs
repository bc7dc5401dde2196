namespace WindStats.Files;

/// <summary>The files that a session has read or tried to, so that no export replaces one with less than it held.</summary>
internal sealed class ReadFiles
{
    private readonly Dictionary<string, Reading> _readings = new(RealPath.Comparer);

    /// <summary>Notes a file before it is read. Until more is said, no export could write it back.</summary>
    public void Note(string path) => Note(path, writtenBackBy: null);

    /// <summary>Notes that all of a file was read, and that an export would write all of it back.</summary>
    public void NoteWhole(string path, ExportKind kind) => Note(path, kind);

    /// <param name="path">The file that is to be written.</param>
    /// <param name="kind">What is to be written there.</param>
    /// <param name="sources">The files that the input says it came from. It may have been read in another session.</param>
    public void RequireNothingLost(string path, ExportKind kind, IEnumerable<string> sources)
    {
        string real = RealPath.Of(path);
        if (!File.Exists(real))
            return;
        bool wasRead = _readings.TryGetValue(real, out var reading) && reading.State == StateOf(real);
        bool isLoss = wasRead
            ? reading!.WrittenBackBy != kind
            : sources.Select(RealPath.Of).Contains(real, RealPath.Comparer) && !(kind == ExportKind.Records && IsOurs(real));
        if (isLoss)
            throw new WindStatsException(
                Fault.InputOverwritten,
                $"{path} is an input, and writing {kind.Name} over it would lose what it holds or what could not be read of it. "
                    + $"Choose another -Path, or give -Force."
            );
    }

    private static bool IsOurs(string path) => RecordStyle.Of(path) is not null;

    private static (long Length, DateTime Written) StateOf(string path)
    {
        var file = new FileInfo(path);
        return file.Exists ? (file.Length, file.LastWriteTimeUtc) : default;
    }

    private void Note(string path, ExportKind? writtenBackBy)
    {
        string real = RealPath.Of(path);
        _readings[real] = new(StateOf(real), writtenBackBy);
    }

    /// <summary>A reading says nothing of a file that has changed since.</summary>
    private sealed record Reading((long Length, DateTime Written) State, ExportKind? WrittenBackBy);
}
