using System.Text;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>WAsP's observed wind climate: sector percentages, then per mille in each sector for each speed class.</summary>
internal static class WaspTab
{
    public static bool Recognises(IReadOnlyList<string> lines) =>
        lines.Count > 4
        && Values(lines[1]).Length == 3
        && Values(lines[2]) is [>= 1 and var sectors, > 0, _, ..] and { Length: <= 4 }
        && Values(lines[3]).Length == sectors
        && Values(lines[4]).Length == sectors + 1;

    public static WindFrequency Read(TextFile file)
    {
        string[] lines = file.ReadAll().ReplaceLineEndings("\n").Split('\n');
        if (!Recognises(lines))
            throw Invalid(
                "It needs a title; latitude, longitude and height; sector count, speed factor and direction offset; "
                    + "the sector percentages; and a row for each speed class."
            );
        double[] place = Values(lines[1]),
            settings = Values(lines[2]),
            percentages = Values(lines[3]);
        int sectors = percentages.Length;
        List<double[]> rows = [];
        for (int line = 4; line < lines.Length; line++)
        {
            if (string.IsNullOrWhiteSpace(lines[line].Trim('\u001A')))
                continue;
            double[] row = Values(lines[line]);
            if (row.Length != sectors + 1 || row.Min() < 0 || row[0] <= (rows.Count > 0 ? rows[^1][0] : 0))
                throw Invalid(
                    $"Line {line + 1} should hold an upper speed above the one before it and {sectors} frequencies, "
                        + $"none negative."
                );
            rows.Add(row);
        }

        double[] sums = [.. Enumerable.Range(1, sectors).Select(column => rows.Sum(row => row[column]))];
        if (
            percentages.Min() < 0
            || percentages.Sum() == 0
            || Enumerable.Range(0, sectors).Any(sector => percentages[sector] > 0 && sums[sector] == 0)
        )
            throw Invalid(
                "The sector percentages on line 4 must not be negative or all zero, "
                    + "and a sector that has a share needs speeds."
            );
        return new()
        {
            Station = lines[0].Trim() is { Length: > 0 } title ? RecordWriter.Unescaped(title) : null,
            Latitude = place[0] == 0 && place[1] == 0 ? null : place[0],
            Longitude = place[0] == 0 && place[1] == 0 ? null : place[1],
            Height = place[2] > 0 ? place[2] : null,
            DirectionOffset = Compass.Normal(settings[2]),
            Edges = [.. rows.Select(row => row[0] * settings[1])],
            Counts =
            [
                .. sums.Select(
                    (sum, sector) =>
                        rows.Select(row => sum == 0 ? 0 : percentages[sector] / percentages.Sum() * row[sector + 1] / sum)
                            .ToArray()
                ),
            ],
            Undirected = new double[rows.Count],
        };
    }

    public static void Write(Stream stream, WindFrequency table, Feedback feedback)
    {
        var counts = Directed(table, feedback);
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\r\n" };
        writer.WriteLine(RecordWriter.Escaped(table.Station).ReplaceLineEndings(" "));
        writer.WriteLine(Prose.Of($"{table.Latitude ?? 0:0.00####} {table.Longitude ?? 0:0.00####} {table.Height ?? 0:0.00}"));
        writer.WriteLine(Prose.Of($"{table.Sectors} 1.00 {table.DirectionOffset:0.00}"));
        writer.WriteLine(Line("", counts.Select(sector => 100 * sector.Sum() / table.Total)));
        for (int bin = 0; bin < table.Edges.Length; bin++)
            writer.WriteLine(
                Line(
                    Prose.Of($"{table.Edges[bin]:0.0#####}"),
                    counts.Select(sector => sector.Sum() > 0 ? 1000 * sector[bin] / sector.Sum() : 0)
                )
            );
        if (table.Height is null)
            feedback.Warn("The height is unknown and was written as 0. Give -Height to Import-WindRecord.");

        static string Line(string lead, IEnumerable<double> values) =>
            lead.PadLeft(6) + string.Concat(values.Select(value => " " + Prose.Of($"{value:0.0000}").PadLeft(9)));
    }

    /// <summary>
    /// The format has no place for winds without a direction, so they are spread like the winds of their speed.
    /// </summary>
    private static double[][] Directed(WindFrequency table, Feedback feedback)
    {
        double[] totals = [.. table.Counts.Select(sector => sector.Sum())];
        double directed = totals.Sum();
        if (directed == 0)
            feedback.Warn(
                "The table has no directions, so every sector got the same share. "
                    + "Its all-sector speeds are right, but its rose means nothing."
            );
        else if (table.CalmFraction + table.NoDirectionFraction > 0)
            feedback.Warn(
                $"A .tab file has no place for winds without a direction, "
                    + $"so calms ({table.CalmFraction:0.##%}) and other such winds ({table.NoDirectionFraction:0.##%}) were "
                    + $"spread over the sectors."
            );

        return
        [
            .. table.Counts.Select(
                (counts, sector) =>
                    counts
                        .Select(
                            (count, bin) =>
                            {
                                double overall = directed > 0 ? totals[sector] / directed : 1.0 / table.Sectors,
                                    inBin = table.Counts.Sum(other => other[bin]);
                                return count
                                    + (table.Undirected[bin] * (inBin > 0 ? count / inBin : overall))
                                    + (bin == 0 ? table.Calms * overall : 0);
                            }
                        )
                        .ToArray()
            ),
        ];
    }

    private static double[] Values(string line) =>
        line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Select(NumberText.Plain).ToArray() is var values
        && values.All(double.IsFinite)
            ? values
            : [];

    private static WindStatsException Invalid(Prose why) =>
        new(Fault.InvalidFrequencyTable, $"This is not a valid WAsP .tab file. {why}");
}
