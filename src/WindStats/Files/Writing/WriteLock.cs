using System.Diagnostics;

namespace WindStats.Files;

/// <summary>
/// Keeps the writers of one file, in any process, from overtaking each other. The system frees the lock if its holder is killed.
/// </summary>
internal static class WriteLock
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    public static FileStream Take(string path, CancellationToken token)
    {
        string lockPath = $"{path}.windstats-lock";
        var waited = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                return new(lockPath, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
            }
            catch (IOException failure) when (IsHeldByAnother(failure) && waited.Elapsed < Patience)
            {
                token.WaitHandle.WaitOne(Pause);
                token.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>A sharing violation on Windows, and "would block" on Linux and on macOS.</summary>
    private static bool IsHeldByAnother(IOException failure) => failure.HResult is unchecked((int)0x80070020) or 11 or 35;
}
