namespace WindStats.Files;

/// <summary>The tables in a file of any kind.</summary>
internal static class Containers
{
    public static IEnumerable<TableSource> TablesIn(string path, ImportOptions options, Feedback feedback) =>
        TableSource.Of(path, options.Worksheet, feedback.Token);
}
