using WindStats.Records;

namespace WindStats.Files;

/// <summary>The cells that the rows of one station, height and sensor share, quoted and escaped once.</summary>
internal sealed class LabelCells
{
    /// <summary>That of each of the first rows, which may hold a selection's whole, and last that of all others.</summary>
    private readonly byte[][] _endings;

    /// <param name="label">Whose rows they are.</param>
    /// <param name="endings">The cells after the numbers.</param>
    /// <param name="separator">What stands before each cell.</param>
    public LabelCells(SiteLabel label, IEnumerable<string[]> endings, char separator)
    {
        string[] place = [Prose.Of($"{label.Height:R}"), RecordWriter.Escaped(label.Station)];
        HeightAndStation = [.. Spelled(place, separator).AsSpan().TrimEnd("\r\n"u8)];
        _endings = [.. endings.Select(cells => Spelled(cells, separator))];
    }

    public byte[] HeightAndStation { get; }

    /// <summary>How many of the label's rows have been given their place.</summary>
    public long Rows { get; set; }

    /// <summary>The last cells of a row, with the end of its line.</summary>
    public ReadOnlySpan<byte> Ending(long place) => _endings[Math.Min(place, _endings.Length - 1)];

    /// <summary>A line of the cells behind a first one, which is then cut off with the byte order mark.</summary>
    private static byte[] Spelled(string[] cells, char separator)
    {
        using var line = new MemoryStream();
        using (var csv = RecordWriter.Csv(line, separator))
            csv.WriteRecord(["0", .. cells]);
        return line.ToArray()["\uFEFF0"u8.Length..];
    }
}
