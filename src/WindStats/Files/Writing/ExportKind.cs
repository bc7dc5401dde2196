namespace WindStats.Files;

/// <summary>What an export writes, and the extensions that suit it.</summary>
internal sealed record ExportKind(string Name, params string[] Extensions)
{
    private static readonly string[] KnownExtensions =
    [
        .. ".csv .tsv .tab .svg .html .htm .pdf .xlsx .xls .ods .docx .doc .pptx .png .jpg .jpeg .gif".Split(' '),
        .. ".json .xml .clixml .parquet .nc .zip .7z .bz2 .xz .epw .wtg".Split(' '),
    ];

    public static ExportKind Records { get; } = new("records as CSV", ".csv", ".tsv");

    public static ExportKind Frequency { get; } = new("a frequency table as CSV", ".csv", ".tab");

    public static ExportKind Plot { get; } = new("SVG", ".svg");

    public static ExportKind Report { get; } = new("HTML", ".html", ".htm");

    /// <summary>The extension of a path, under any .gz, where it promises another format; otherwise null.</summary>
    public string? MisleadingExtension(string path)
    {
        string unpacked = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path;
        string extension = Path.GetExtension(unpacked).ToLowerInvariant();
        return KnownExtensions.Except(Extensions).Contains(extension) ? extension : null;
    }
}
