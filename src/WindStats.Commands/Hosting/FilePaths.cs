namespace WindStats.Commands;

/// <summary>Paths follow PowerShell's location and drives, not the process's.</summary>
internal static class FilePaths
{
    public static string Literal(PSCmdlet cmdlet, string path)
    {
        try
        {
            string full = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            return provider.Name == "FileSystem"
                ? full
                : throw new WindStatsException(
                    Fault.NotAFile,
                    $"This path is on the {provider.Name} provider. Give the path of a file."
                );
        }
        catch (Exception failure) when (failure is SessionStateException or ArgumentException)
        {
            throw new WindStatsException(Fault.FileNotFound, $"{failure.Message} Check the path.", failure);
        }
    }
}
