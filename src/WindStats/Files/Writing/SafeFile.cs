using System.IO.Compression;

namespace WindStats.Files;

/// <summary>Writes a file whole or not at all: a failed or cancelled write leaves what was there untouched.</summary>
internal static class SafeFile
{
    public static void Write(string path, bool overwrite, Action<Stream> write, CancellationToken token)
    {
        string temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        bool isPacked = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            using (Stream stream = isPacked ? new GZipStream(file, CompressionLevel.Optimal) : file)
                write(stream);
            token.ThrowIfCancellationRequested();
            File.Move(temporary, path, overwrite);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new WindStatsException(
                Fault.WriteFailed,
                $"Cannot write {path}: {failure.Message.Replace(temporary, path, StringComparison.Ordinal)} Check that "
                    + $"the folder exists and is writable, and that no other program has the file open.",
                failure
            );
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }
}
