using System.Text;
using CsvHelper;
using ExcelDataReader;

namespace WindStats.Files;

/// <summary>Turns worksheets into tab-separated text, so that one reader serves all tables.</summary>
internal static class Workbook
{
    public static IEnumerable<TableSource> Sheets(string path, string? wanted, CancellationToken token)
    {
        // ExcelDataReader asks for Windows-1252 even when it does not need it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var file = TableSource.OpenShared(path);
        using var reader = Reading(() => ExcelReaderFactory.CreateReader(file));
        List<string> names = [];
        do
        {
            names.Add(reader.Name);
            if (wanted is null || wanted.Equals(reader.Name, StringComparison.OrdinalIgnoreCase))
            {
                byte[] text = Reading(() => TextOf(reader, token));
                yield return new(path, reader.Name, () => new MemoryStream(text, writable: false), text.Length)
                {
                    IsWorksheet = true,
                };
            }
        } while (Reading(reader.NextResult));
        if (wanted is not null && !names.Contains(wanted, StringComparer.OrdinalIgnoreCase))
            throw new WindStatsException(
                Fault.WorksheetNotFound,
                $"There is no worksheet {Prose.Quote(wanted)}. Choose a -Worksheet from: {Prose.List(names)}."
            );
    }

    private static byte[] TextOf(IExcelDataReader sheet, CancellationToken token)
    {
        FileLimits.CheckColumns(sheet.FieldCount);
        using var text = new MemoryStream();
        using var writer = CsvWriter.Create(
            text,
            new CsvWriterOptions { Separator = '\t', ValidateFieldCount = false },
            leaveOpen: true
        );
        while (sheet.Read())
        {
            token.ThrowIfCancellationRequested();
            FileLimits.CheckUnpacked(text.Length, text.Length, FileLimits.WorkbookBytes);
            for (int column = 0; column < Math.Max(1, sheet.FieldCount); column++)
                writer.WriteField(CellText(column < sheet.FieldCount ? sheet.GetValue(column) : null).AsSpan());
            writer.EndRecord();
        }
        writer.Flush();
        return text.ToArray();
    }

    private static string CellText(object? value) =>
        value switch
        {
            // A time of day alone is stored as a date before 1900. Stored times are a few milliseconds off.
            DateTime time when time.Year < 1900 => Prose.Of($"{time.AddSeconds(0.5):HH':'mm':'ss}"),
            DateTime time => Prose.Of($"{time.AddSeconds(0.5):s}"),
            TimeSpan span => ClockText(span + TimeSpan.FromSeconds(0.5)),
            _ => Prose.Of($"{value}").ReplaceLineEndings(" "),
        };

    private static string ClockText(TimeSpan span) => Prose.Of($"{(int)span.TotalHours:00}:{span.Minutes:00}:{span.Seconds:00}");

    /// <summary>The library reports a damaged workbook through many kinds of exception.</summary>
    private static T Reading<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is not (WindStatsException or OperationCanceledException or OutOfMemoryException))
        {
            throw TableSource.Damaged($"it cannot be read as a workbook ({failure.Message.TrimEnd('.')})", failure);
        }
    }
}
