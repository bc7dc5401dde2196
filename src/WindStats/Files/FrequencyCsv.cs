using WindStats.Records;

namespace WindStats.Files;

/// <summary>
/// Frequency tables as CSV, with nothing lost: a row for each speed class, a column for each sector.
/// The row with upper speed 0 holds the calms, and starts a table.
/// </summary>
internal static class FrequencyCsv
{
    private const int FirstSector = 8;

    private static readonly string[] Leading =
    [
        "Station",
        "Height (m)",
        "Group",
        "Latitude",
        "Longitude",
        "Values",
        "UpperSpeed (m/s)",
        "NoDirection",
    ];

    public static bool Recognises(TextFile file) =>
        file.Lines[0].Contains(Leading[6], StringComparison.Ordinal)
        && file.Lines[0].Contains(Leading[7], StringComparison.Ordinal);

    public static void Write(Stream stream, IReadOnlyList<WindFrequency> tables)
    {
        if (tables.Any(table => table.Sectors != tables[0].Sectors || table.DirectionOffset != tables[0].DirectionOffset))
            throw new WindStatsException(
                Fault.IncompatibleTables,
                "Tables with different sectors cannot share a CSV file. Export them one by one."
            );
        using var csv = RecordWriter.Csv(stream);
        csv.WriteRecord([
            .. Leading,
            .. Enumerable.Range(0, tables[0].Sectors).Select(sector => Prose.Of($"{tables[0].Centre(sector)}")),
        ]);
        foreach (var table in tables)
        {
            for (int bin = -1; bin < table.Edges.Length; bin++)
            {
                csv.WriteField(RecordWriter.Escaped(table.Station).AsSpan());
                RecordWriter.WriteNumber(csv, table.Height);
                csv.WriteField(RecordWriter.Escaped(table.Group).AsSpan());
                RecordWriter.WriteNumber(csv, table.Latitude);
                RecordWriter.WriteNumber(csv, table.Longitude);
                csv.WriteField((table.SampleCount is null ? "shares" : "counts").AsSpan());
                RecordWriter.WriteNumber(csv, bin < 0 ? 0 : table.Edges[bin]);
                RecordWriter.WriteNumber(csv, bin < 0 ? table.Calms : table.Undirected[bin]);
                foreach (double[] sector in table.Counts)
                    RecordWriter.WriteNumber(csv, bin < 0 ? 0 : sector[bin]);
                csv.EndRecord();
            }
        }
    }

    public static List<WindFrequency> Read(TextFile file)
    {
        var layout = TableLayout.At(file, 0);
        List<List<(string[] Cells, double[] Values)>> tables = [];
        int number = 0;
        foreach (string[] cells in layout.Rows().Select(CellText.Texts).Where(cells => CellText.Width(cells) > 0))
        {
            double[] values = [.. cells.Select(NumberText.Plain)];
            number++;
            if (
                cells.Length != layout.Columns.Count
                || cells.Length <= FirstSector
                || !values[6..].All(value => value >= 0)
                || (values[6] > 0 && (tables.Count == 0 || values[6] <= tables[^1][^1].Values[6]))
            )
            {
                throw Invalid(
                    $"Row {number} should hold an upper speed that is 0 or above the one before it, "
                        + $"and a count for every sector."
                );
            }
            if (values[6] == 0)
                tables.Add([]);
            tables[^1].Add((cells, values));
        }
        double offset = layout.Columns.Count > FirstSector ? NumberText.Plain(layout.Columns[FirstSector].Name) : double.NaN;
        return tables.Count > 0 && offset >= 0
            ? [.. tables.Select(rows => TableOf(rows, offset))]
            : throw Invalid("It has no sectors or no rows.");
    }

    private static WindFrequency TableOf(List<(string[] Cells, double[] Values)> rows, double offset)
    {
        var (cells, first) = rows[0];
        var table = new WindFrequency
        {
            Station = Text(0),
            Height = Row.Known(first[1]),
            Group = Text(2),
            Latitude = Row.Known(first[3]),
            Longitude = Row.Known(first[4]),
            DirectionOffset = offset,
            Calms = first[7],
            Edges = Column(6),
            Undirected = Column(7),
            Counts = [.. Enumerable.Range(FirstSector, first.Length - FirstSector).Select(Column)],
        };
        return rows.Count > 1 && table.Total > 0
            ? table with
            {
                SampleCount = cells[5] == "counts" ? (long)Math.Round(table.Total) : null,
            }
            : throw Invalid("A table in it is empty.");

        string? Text(int column) => cells[column].Length > 0 ? RecordWriter.Unescaped(cells[column]) : null;

        double[] Column(int column) => [.. rows.Skip(1).Select(row => row.Values[column])];
    }

    private static WindStatsException Invalid(Prose why) =>
        new(Fault.InvalidFrequencyTable, $"This is not a frequency table as Export-WindFrequency writes it. {why}");
}
