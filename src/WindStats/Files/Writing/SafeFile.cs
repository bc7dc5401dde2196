using System.IO.Compression;

namespace WindStats.Files;

/// <summary>
/// Writes a file whole or not at all: a failed, cancelled or killed write leaves what was there untouched. A link's target is
/// written, and a file that is replaced keeps its permissions.
/// </summary>
/// <param name="path">The file, or a link to it.</param>
/// <param name="token">Stops the waiting and the writing.</param>
internal sealed class SafeFile(string path, CancellationToken token)
{
    private readonly string _target = RealPath.Of(path);

    public bool Overwrites { get; init; } = true;

    public bool OverridesReadOnly { get; init; }

    private string Temporary => $"{_target}.windstats-new";

    /// <summary>Fails where the file is there and may not be replaced.</summary>
    public void RequireWritable()
    {
        var file = new FileInfo(_target);
        if (_target.StartsWith("/dev/", StringComparison.Ordinal) && !_target.StartsWith("/dev/shm/", StringComparison.Ordinal))
            throw new WindStatsException(Fault.NotAFile, $"{path} is a device. Give the path of a file.");
        if (file is { Exists: true, IsReadOnly: true } && !OverridesReadOnly)
            throw new WindStatsException(Fault.AccessDenied, $"{path} is read-only. Choose another -Path, or give -Force.");
    }

    public void Write(Action<Stream> write) => Rewrite(() => write);

    /// <param name="prepare">Runs while no other writer can, and gives what to write; null leaves the file as it is.</param>
    public void Rewrite(Func<Action<Stream>?> prepare)
    {
        try
        {
            using var held = WriteLock.Take(_target, token);
            if (prepare() is { } write)
                Replace(write);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            string cause = failure.Message.Replace(".windstats-new", "").Replace(".windstats-lock", "");
            throw new WindStatsException(
                Fault.WriteFailed,
                $"Cannot write {path}: {cause} Check that the folder exists and is writable, "
                    + $"and that no other program has the file open.",
                failure
            );
        }
    }

    private void Replace(Action<Stream> write)
    {
        var old = new FileInfo(_target);
        RequireWritable();

        // A move would pass over another program's lock, and over permissions that are another user's.
        if (old is { Exists: true, IsReadOnly: false })
            old.Open(FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();

        // One that is there was left by a writer that was killed.
        File.Delete(Temporary);
        try
        {
            WriteTemporary(write, old);
            token.ThrowIfCancellationRequested();
            if (OperatingSystem.IsWindows() && old.Exists && Overwrites)
                ReplaceOnWindows(old);
            else
                File.Move(Temporary, _target, Overwrites);
        }
        finally
        {
            File.Delete(Temporary);
        }
    }

    private void WriteTemporary(Action<Stream> write, FileInfo old)
    {
        using var file = new FileStream(Temporary, FileMode.CreateNew, FileAccess.Write);
        if (old.Exists && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(file.SafeFileHandle, old.UnixFileMode);
        if (new[] { path, _target }.Any(name => name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)))
        {
            using var packed = new GZipStream(file, CompressionLevel.Optimal, leaveOpen: true);
            write(packed);
        }
        else
        {
            write(file);
        }

        // After a power cut, a moved file whose bytes were never stored would be empty.
        file.Flush(flushToDisk: old.Exists);
    }

    /// <summary>Unlike a move, this keeps the file's access list.</summary>
    private void ReplaceOnWindows(FileInfo old)
    {
        bool wasReadOnly = old.IsReadOnly;
        old.IsReadOnly = false;
        File.Replace(Temporary, _target, destinationBackupFileName: null);
        new FileInfo(_target).IsReadOnly = wasReadOnly;
    }
}
