namespace WindStats.Files;

/// <summary>One name for a file, however it is reached.</summary>
internal static class RealPath
{
    /// <summary>Links that lead on for longer than this go round in a circle.</summary>
    private const int MostLinks = 40;

    public static StringComparer Comparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The path with every link in it followed. The file need not exist.</summary>
    public static string Of(string path) => Of(Path.GetFullPath(path), linksFollowed: 0);

    private static string Of(string path, int linksFollowed)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        string folder = Of(parent, linksFollowed);
        string inFolder = Path.Join(folder, Path.GetFileName(path));
        if (linksFollowed == MostLinks || new FileInfo(inFolder).LinkTarget is not { } target)
            return inFolder;
        return Of(Path.GetFullPath(target, folder), linksFollowed + 1);
    }
}
