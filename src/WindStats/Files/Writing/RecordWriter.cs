using CsvHelper;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>Writes records as CSV that imports back to the same records.</summary>
internal static class RecordWriter
{
    /// <summary>Text that a spreadsheet would run as a formula is written behind an apostrophe.</summary>
    public static CsvWriter Csv(Stream stream, char separator = ',') =>
        CsvWriter.Create(
            stream,
            new CsvWriterOptions
            {
                Separator = separator,
                Injection = CsvInjection.Escape,
                WriteByteOrderMark = true,
            },
            leaveOpen: true
        );

    /// <summary>
    /// A name that starts with an apostrophe of its own gets another, so that reading can always drop the first.
    /// </summary>
    public static string Escaped(string? name) => name is ['\'', ..] ? "'" + name : name ?? "";

    public static string Unescaped(string name) => name is ['\'', _, ..] ? name[1..] : name;

    public static void WriteNumber(CsvWriter csv, double? value)
    {
        if (value is { } number && !double.IsNaN(number))
            csv.WriteField(number, "R");
        else
            csv.WriteField("".AsSpan());
    }

    public static void Write(Stream stream, RecordBatch batch, RecordStyle style, Feedback feedback)
    {
        var (unit, separator) = style;
        if (separator is not (',' or ';' or '\t' or '|'))
            throw new WindStatsException(
                Fault.InvalidArgument,
                "-Delimiter must be a comma, a semicolon, a tab or a bar, so that the file reads back."
            );
        var extra = new ProvenanceWriter(batch.Provenance.ByLabel(), feedback);
        double total = batch.Count;
        double done = 0;
        using var csv = Csv(stream, separator);
        string[] sensorHeader = batch.HasSensors ? [OwnFormat.Sensor] : [];
        csv.WriteRecord([.. Header(unit), .. sensorHeader, .. extra.Header]);
        foreach (var record in batch.Records)
        {
            feedback.Progress("Writing records", done / total);
            done++;
            csv.WriteField(Prose.Of($"{record.Time:yyyy-MM-dd HH:mm:ss.FFFFFFF}").AsSpan());
            WriteSpeed(csv, record.Speed, unit);
            WriteNumber(csv, record.Direction);
            WriteNumber(csv, record.Height);
            csv.WriteField(Escaped(record.Station).AsSpan());
            WriteSpeed(csv, record.Row.Gust, unit);
            WriteSpeed(csv, record.Row.Deviation, unit);
            WriteNumber(csv, record.Temperature);
            WriteNumber(csv, record.Pressure);
            if (batch.HasSensors)
                csv.WriteField(Escaped(record.Sensor).AsSpan());
            extra.Write(csv, record);
            csv.EndRecord();
        }
    }

    public static string[] Header(Unit unit) =>
        [
            "Time",
            $"Speed ({unit.Symbol})",
            "Direction (deg)",
            "Height (m)",
            "Station",
            $"Gust ({unit.Symbol})",
            $"SpeedDeviation ({unit.Symbol})",
            "Temperature (degC)",
            "Pressure (hPa)",
        ];

    /// <summary>13 km/h is written as 13, not 13.000000000000002, whenever that reads back to the very same speed.</summary>
    private static void WriteSpeed(CsvWriter csv, double speed, Unit unit)
    {
        double exact = unit.Write(speed);
        double rounded = Math.Round(exact, 9);
        WriteNumber(csv, unit.Read(rounded) == speed ? rounded : exact);
    }
}
