using System.Text;
using CsvHelper;

namespace WindStats.Files;

/// <summary>Splits text into cells with CsvHelper. The separator ' ' stands for any run of spaces and tabs.</summary>
internal static class CellText
{
    public const char Spaces = ' ';

    public static readonly char[] Separators = ['\t', ';', ',', '|', Spaces];

    public static char Checked(char separator) =>
        separator == '\t' || (separator is >= ' ' and <= '~' and not ('"' or '.') && !char.IsLetterOrDigit(separator))
            ? separator
            : throw new WindStatsException(
                Fault.InvalidArgument,
                "-Delimiter must be a tab, a space or an ASCII punctuation mark other than a quote or a point."
            );

    public static string NameOf(char separator) =>
        separator switch
        {
            '\t' => "tab",
            Spaces => "spaces",
            _ => separator.ToString(),
        };

    /// <summary>The bytes to hand to <see cref="Reader"/>. They have the same lines as the text.</summary>
    public static ReadOnlyMemory<byte> Prepared(ReadOnlyMemory<byte> text, char separator) =>
        separator == Spaces ? Collapsed(text.Span) : text;

    public static CsvReader Reader(ReadOnlyMemory<byte> prepared, char separator, Action<CsvMalformedRecord>? onMalformed = null)
    {
        bool hasQuotes = prepared.Span.Contains((byte)'"');
        return CsvReader.Create(
            prepared,
            new CsvReaderOptions
            {
                Separator = separator,
                HasHeader = false,
                Mode = hasQuotes ? CsvMode.Rfc4180 : CsvMode.NoEscape,
                TrimWhitespace = hasQuotes && separator != Spaces,
                OnMalformedRecord = hasQuotes && onMalformed is not null ? record => onMalformed(record) : null,
            }
        );
    }

    public static string[] Split(string line, char separator)
    {
        using var csv = Reader(Prepared(Encoding.UTF8.GetBytes(line), separator), separator);
        return csv.Read() ? Texts(csv) : [];
    }

    public static string[] Texts(CsvReader row)
    {
        FileLimits.CheckColumns(row.FieldCount);
        return [.. Enumerable.Range(0, row.FieldCount).Select(i => Text(row, i))];
    }

    public static string Text(CsvReader row, int index) => TextFile.Decode(row.GetSpan(index)).Trim();

    /// <summary>The number of cells up to the last one that is not empty.</summary>
    public static int Width(string[] cells) => Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;

    private static ReadOnlyMemory<byte> Collapsed(ReadOnlySpan<byte> text)
    {
        byte[] result = GC.AllocateUninitializedArray<byte>(text.Length);
        int length = 0;
        bool inLine = false;
        bool gap = false;
        foreach (byte b in text)
        {
            if (b is (byte)' ' or (byte)'\t')
            {
                gap = inLine;
                continue;
            }
            inLine = b is not ((byte)'\n' or (byte)'\r');
            if (gap && inLine)
                result[length++] = (byte)' ';
            result[length++] = b;
            gap = false;
        }
        return result.AsMemory(0, length);
    }
}
