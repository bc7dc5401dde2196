using System.Globalization;
using System.Text;
using WindStats.Files;

namespace WindStats.Tests.Files;

public class QuickRowTests
{
    private static readonly string[] OddCells =
    [
        "", " ", "     ", "NA", "-", ".", "-.", "calm", "NNE", "VRB", "x", "-999", "9999", "99.9", "999", "-0", "-0.0", "-5", "361",
        "1e1", "+3", ".5", "5.", "1.2.3", "7 kt", " 4 ", "4 4", "- 4", "00000007", "12.345678901", "150", "é", "#N/A",
    ];

    private static readonly string[] OddLines = ["", "   ", "# a remark", "--------", "2020", "\uFEFF", "a,b", ",,,,,,,,,,,,,,1"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    [Fact]
    public void A_short_decimal_is_what_the_framework_parses_and_the_general_reader_reads()
    {
        var random = new Random(1);
        int numbers = 0;
        for (int i = 0; i < 300_000; i++)
        {
            string cell = new(random.GetItems<char>("0123456789012345  ..--,+e/:\t\u00ff", random.Next(10)));
            byte[] text = [.. random.GetItems<byte>("9 .-,\n"u8, 8), .. Encoding.Latin1.GetBytes(cell)];

            double quick = ShortDecimals.Read(new(ShortDecimals.WordOf(text, 8, text.Length)))[0];

            if (double.IsNaN(quick))
                continue;
            numbers++;
            Assert.Equal(double.Parse(cell, NumberStyles.Float, CultureInfo.InvariantCulture), quick);
            Assert.Equal(BitConverter.DoubleToInt64Bits(NumberText.Plain(text.AsSpan(8))), BitConverter.DoubleToInt64Bits(quick));
        }
        Assert.InRange(numbers, 30_000, 200_000);
    }

    [Fact]
    public void An_ISO_stamp_is_what_the_framework_parses()
    {
        var random = new Random(1);
        string[] formats = ["yyyy-MM-dd HH:mm", "yyyy-MM-ddTHH:mm", "yyyy-MM-dd HH:mm:ss", "yyyy-MM-ddTHH:mm:ss"];
        IsoDate lastDate = default;
        for (int i = 0; i < 200_000; i++)
        {
            var time = new DateTime(2020, 2, 27).AddSeconds(random.Next(400_000));
            char[] stamp = [.. time.ToString(formats[random.Next(4)], CultureInfo.InvariantCulture)];
            stamp[random.Next(3, stamp.Length)] = "0123456789:;/ -T\u00b0"[random.Next(17)];
            DateTime.TryParseExact(stamp, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var expected);

            long ticks = IsoStamp.Ticks(Encoding.Latin1.GetBytes(stamp), ref lastDate);

            Assert.Equal(expected.Ticks, ticks);
        }
    }

    [Theory, MemberData(nameof(Seeds))]
    public void The_quick_way_gives_the_records_counts_and_warnings_of_the_general_one(int seed)
    {
        using var file = new TemporaryFile(Encoding.UTF8.GetBytes(Table(new(seed))));

        var general = Read(file.Path, quickly: false);
        var quick = Read(file.Path, quickly: true);

        Assert.Equal(general.Told, quick.Told);
        Assert.Equal(general.Records, quick.Records);
        Assert.Equal(general.Series, quick.Series);
        Assert.InRange(quick.Records.Count, 3000, 9000);
    }

    [Theory, MemberData(nameof(Seeds))]
    public void Those_tables_do_take_the_quick_way(int seed)
    {
        using var file = new TemporaryFile(Encoding.UTF8.GetBytes(Table(new(seed))));
        var reader = new TableReader(TableSource.Of(file.Path, null, default).Single(), new(), Feedback.None);
        byte[] text = CellText.Prepared(reader.Plan.Table.Blocks().First().Bytes[..5000], reader.Plan.Table.Separator).ToArray();
        var rows = new WindStats.Records.RowBuffer();
        var quick = new QuickRows(reader.Plan);

        Assert.True(QuickRows.CanRead(reader.Plan) && quick.TryStart(text));
        quick.Follow(text, 0);
        quick.Read(text, 0, rows);

        Assert.InRange(rows.Length, 20, 300);
    }

    private static (List<WindRecord> Records, List<WindRecord> Series, List<string> Told) Read(string path, bool quickly)
    {
        List<string> told = [];
        var feedback = new Feedback(told.Add, (_, _) => { }, default);
        var importer = new RecordImporter(new() { ReadsQuickly = quickly });
        var info = importer.Describe(path, feedback).Single();
        told.Add($"{info.RowsRead} {info.RowsMissing} {info.RowsUnreadable} {info.RecordCount} {string.Join(' ', info.Notes)}");
        var series = importer.Series(path, feedback);
        return ([.. importer.Records(path, feedback)], [.. series.SelectMany(one => one.Records)], told);
    }

    /// <summary>A table of several blocks in a random layout. Its first rows are sound, and later ones now and then odd.</summary>
    private static string Table(Random random)
    {
        string separator = Pick(",", ",", ";", "\t", "|");
        string lineEnd = Pick("\n", "\r\n");
        int padding = Pick(0, 0, 6, 11);
        double oddShare = Pick(0.0005, 0.005, 0.05);
        List<Field> fields = [.. Pick(TimeFields()), .. SensorFields(random).Where((_, i) => i == 0 || random.Next(3) > 0)];
        fields = [fields[0], .. fields.Skip(1).OrderBy(_ => random.Next())];

        string header = string.Join(separator, fields.Select(field => field.Name));
        var text = new StringBuilder(header + lineEnd);
        for (int row = 0; row < 9000; row++)
        {
            var cells = fields.Select(field => IsOdd(row) ? Pick(OddCells) : field.Cell(row).PadLeft(field.IsTime ? 0 : padding));
            string line = string.Join(separator, cells);
            if (IsOdd(row))
                line = Pick(Pick(OddLines), header, line[..random.Next(line.Length)], line + separator, line + separator + "7");
            text.Append(line).Append(IsOdd(row) ? Pick("\r", "\n", "\r\n") : lineEnd);
        }
        return text.ToString(0, text.Length - random.Next(4));

        bool IsOdd(int row) => row > 400 && random.NextDouble() < oddShare;

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
    }

    private static Field[][] TimeFields() =>
        [
            [Time("time", "yyyy-MM-dd HH:mm:ss")],
            [Time("time", "yyyy-MM-ddTHH:mm")],
            [Time("time", "dd.MM.yyyy HH:mm")],
            [Time("date", "yyyyMMdd"), Time("hour", "%H")],
            [Time("date", "yyyy-MM-dd"), Time("time", "HH:mm")],
        ];

    private static Field[] SensorFields(Random random) =>
        [
            new(random.Next(2) == 0 ? "speed (m/s)" : "speed (kt)", _ => Number(15 * random.NextDouble(), random.Next(5))),
            new("direction", _ => Number(360 * random.NextDouble(), random.Next(2))),
            new("gust (m/s)", _ => Number(15 + (10 * random.NextDouble()), 1)),
            new("speed sd", _ => Number(random.NextDouble(), 3)),
            new("temperature (C)", _ => Number((40 * random.NextDouble()) - 15, 1)),
            new("pressure (hPa)", _ => Number(980 + (50 * random.NextDouble()), 2)),
            new("station", row => $"S{row / 1300}"),
            new("height", row => row / 2000 % 2 == 0 ? "10" : "40"),
            new("remark", _ => new string('r', random.Next(70))),
        ];

    private static Field Time(string name, string format) =>
        new(name, row => new DateTime(2020, 1, 13).AddHours(row).ToString(format, CultureInfo.InvariantCulture), IsTime: true);

    private static string Number(double value, int decimals) => Math.Round(value, decimals).ToString(CultureInfo.InvariantCulture);

    private sealed record Field(string Name, Func<int, string> Cell, bool IsTime = false);
}
