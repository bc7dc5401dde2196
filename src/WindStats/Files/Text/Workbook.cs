using System.Text;
using CsvHelper;
using ExcelDataReader;

namespace WindStats.Files;

/// <summary>Turns worksheets into tab-separated text, so that one reader serves all tables.</summary>
internal static class Workbook
{
    private static readonly DateTime ZeroOf1900System = new(1899, 12, 31);
    private static readonly DateTime ZeroOf1904System = new(1904, 1, 1);

    /// <summary>The parts of a number format that show no part of the value: colours, locales and quoted text.</summary>
    private static readonly TextPattern Literals = new(@"\[.*?\]|"".*?""|\\.");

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
                writer.WriteField((column < sheet.FieldCount ? CellText(sheet, column) : "").AsSpan());
            writer.EndRecord();
        }
        writer.Flush();
        return text.ToArray();
    }

    private static string CellText(IExcelDataReader sheet, int column) =>
        sheet.GetValue(column) switch
        {
            // Stored times are a few milliseconds off.
            DateTime time when IsTimeOfDay(time, sheet, column) => ClockText(TimeOfDay(time.AddSeconds(0.5))),
            DateTime time => Prose.Of($"{time.AddSeconds(0.5):s}"),
            TimeSpan span => ClockText(span + TimeSpan.FromSeconds(0.5)),
            var value => Prose.Of($"{value}").ReplaceLineEndings(" "),
        };

    /// <summary>A time alone comes as a date at the start of the calendar. Its format tells it from a real one.</summary>
    private static bool IsTimeOfDay(DateTime time, IExcelDataReader sheet, int column)
    {
        if (time.Year is not (1900 or 1904))
            return time.Year < 1900;
        string format = Literals.Replace(sheet.GetNumberFormatString(column) ?? "", "");
        return format.AsSpan().ContainsAny("hH") && !format.AsSpan().ContainsAny("dDyY");
    }

    /// <summary>A cell of 1.0 is the midnight that ends the day.</summary>
    private static TimeSpan TimeOfDay(DateTime time)
    {
        var sinceZero = time - (time.Year < 1904 ? ZeroOf1900System : ZeroOf1904System);
        bool endsDay = (long)sinceZero.TotalSeconds == (long)TimeSpan.FromDays(1).TotalSeconds;
        return endsDay ? sinceZero : time.TimeOfDay;
    }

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
