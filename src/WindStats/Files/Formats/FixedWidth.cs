namespace WindStats.Files;

/// <summary>Cuts cells out of lines of fixed width. Positions count from 1, as publishers give them.</summary>
internal static class FixedWidth
{
    private const int QuotedLength = 16;

    public static string Cell(string line, int first, int last) => line[(first - 1)..last].Trim();

    public static bool HasDigits(string line, int first, int last) =>
        line.Length >= last && !line.AsSpan((first - 1)..last).ContainsAnyExceptInRange('0', '9');

    /// <summary>A row that counts as unreadable, because the start of the line stands where its speed should.</summary>
    public static string Unreadable(string line, int speedIndex)
    {
        var start = line.Take(QuotedLength).Select(c => c is >= ' ' and <= '~' and not (',' or '"') ? c : '?');
        return $"0{new string(',', speedIndex)}{string.Concat(start)} (broken line),";
    }
}
