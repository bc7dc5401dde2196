using System.Text;
using WindStats.Files;

namespace WindStats.Tests;

public class BadFileTests
{
    private static readonly string Good =
        "time,speed (m/s),dir\n"
        + string.Concat(Enumerable.Range(0, 2000).Select(i => Prose.Of($"{Start.AddHours(i)},{i * 7 % 23}.5,{i % 360}\n")));

    [Theory]
    [InlineData("", "EmptyFile")]
    [InlineData("time,temperature\n2020-01-01,5\n", "NoSpeedColumn")]
    [InlineData("time,gust (m/s)\n2020-01-01,5\n", "NoSpeedColumn")]
    [InlineData("time,u10\n2020-01-01,-5\n", "NoSpeedColumn")]
    [InlineData("2020-01-01,5,270\n2020-01-02,6,280\n", "NoSpeedColumn")]
    [InlineData("5,270\n6,280\n", "NoSpeedColumn")]
    [InlineData("time,speed\n2020-01-01,\n", "NoSpeeds")]
    [InlineData("time,speed\n2020-01-01,high\n", "UnreadableRows")]
    [InlineData("time,speed,dir\n2020-01-01,5,5,270\n2020-01-02,6,5,270\n", "UnreadableRows")]
    [InlineData("time,u100,v10\n2020-01-01,1,2\n", "UnpairedComponents")]
    [InlineData("time,wind speed (Bft)\n2020-01-01,4\n", "UnsupportedUnit")]
    [InlineData("time,speed\n01/02/2020 10:00,5\n01/02/2020 11:00,5\n", "AmbiguousDateOrder")]
    [InlineData("time,speed,note\n2020-01-01,5,\"open\n2020-01-02,6,\n", "UnclosedQuote")]
    [InlineData("time,speed,note\n2020-01-01,5,\"open\n2020-01-02,6,\n2020-01-03,6,\"shut\"\n", "UnclosedQuote")]
    [InlineData("time,speed (m/s)\n2020-01-01,5\ntime,speed (kt)\n2020-01-02,10\n", "HeaderChanges")]
    [InlineData("{\"speed\": 1}", "WrongFormat")]
    [InlineData("speed,power\n3,0\n4,1\n5,2\n6,3\n7,4\n8,5\n9,6\n10,6\n", "WrongFormat")]
    public void Is_refused_by_name(string text, string id)
    {
        using var file = new TemporaryFile(text);
        Fails(Enum.Parse<Fault>(id), () => file.Read());
    }

    [Fact]
    public void Damaged_and_binary_files_give_no_records()
    {
        byte[] noise = new byte[3 << 20],
            gzip = TemporaryFile.Gzip(Good);
        new Random(1).NextBytes(noise);
        Refused(Fault.BinaryFile, noise);
        Refused(Fault.BinaryFile, new byte[3 << 20]);
        Refused(Fault.DamagedFile, TemporaryFile.Zip(("a.csv", Good))[..^30]);
        Assert.All([3, 12, gzip.Length / 2, gzip.Length - 4], length => Refused(Fault.DamagedFile, gzip[..length]));
    }

    [Fact]
    public void The_limits_refuse()
    {
        Refused(Fault.LimitExceeded, Encoding.UTF8.GetBytes(Good + new string('5', FileLimits.LineBytes + 10)));
        Refused(Fault.LimitExceeded, Encoding.UTF8.GetBytes("speed" + new string(',', FileLimits.Columns) + "\n5"));
        Refused(Fault.LimitExceeded, TemporaryFile.Gzip("speed\n" + string.Concat(Enumerable.Repeat("5\n", 20 << 20))));
        Refused(Fault.LimitExceeded, TemporaryFile.Zip(("a.csv", "speed\n5\n" + new string('\n', 40 << 20))));
    }

    [Fact]
    public void A_file_that_a_logger_has_open_is_read()
    {
        using var file = new TemporaryFile(Good);
        using var logger = new FileStream(file.Path, FileMode.Append, FileAccess.Write, FileShare.Read);
        Assert.Equal(2000, file.Read().Count);
    }

    [Fact]
    public void A_failed_or_cancelled_write_leaves_the_old_file()
    {
        using var file = new TemporaryFile("old");
        Assert.Throws<InvalidOperationException>(() =>
            new SafeFile(file.Path, default).Write(_ => throw new InvalidOperationException())
        );
        Assert.Throws<OperationCanceledException>(() =>
            new SafeFile(file.Path, new(canceled: true)).Write(stream => stream.WriteByte(1))
        );
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(Path.GetDirectoryName(file.Path)!))));
    }

    [Fact]
    public void Any_mutation_gives_sound_records_or_our_error()
    {
        byte[][] originals =
        [
            .. KnownFormatTests.Samples.Select(row => Encoding.UTF8.GetBytes((string)row[1])),
            Encoding.UTF8.GetBytes(Good[..400]),
            Encoding.Unicode.GetBytes(Good[..200]),
            "Date;Time;Wind;Speed\n13/03/20;11:00 PM;SSE;1,5 mph\n14 Mar 20;0100+01:00;N;2\n"u8.ToArray(),
            TemporaryFile.Gzip(Good[..400]),
            TemporaryFile.Zip(("a.csv", Good[..400])),
            TemporaryFile.Workbook(("S", "time,speed|@43903,5|@43904,6")),
        ];
        Fuzz(originals, 200, file =>
            Assert.All(file.Read(), record =>
                Assert.True(
                    record.Speed is >= 0 and <= 98
                        && record.Direction is null or (>= 0 and < 360)
                        && double.IsFinite((record.Temperature ?? 0) + (record.Pressure ?? 0))
                )
            )
        );
    }

    [Fact]
    public void Any_mutation_of_a_table_or_a_curve_gives_a_sound_one_or_our_error()
    {
        Fuzz(["Site\n0 0 10\n2 1 0\n40 60\n1 300 100\n2 700 900\n"u8.ToArray()], 400, file =>
            Assert.True(WaspTab.Read(TextFile.Small(file.Path, Feedback.None)).MeanSpeed > 0)
        );
        Fuzz(
            [
                "Station,Height (m),Group,Latitude,Longitude,Values,UpperSpeed (m/s),NoDirection,0,180\nA,1,,,,counts,0,1,0,0\nA,1,,,,counts,0.5,1,2,3\n"u8.ToArray(),
            ],
            400,
            file => Assert.All(FrequencyCsv.Read(TextFile.Small(file.Path, Feedback.None)), table => Assert.True(table.MeanSpeed >= 0))
        );
        Fuzz(
            [
                "speed (m/s),power (kW)\n3,0\n4,50\n9,900\n"u8.ToArray(),
                "<W><PerformanceTable AirDensity='1.2'><DataPoint WindSpeed='3' PowerOutput='5'/><DataPoint WindSpeed='9' PowerOutput='50'/></PerformanceTable></W>"u8.ToArray(),
            ],
            400,
            file => Assert.True(PowerCurveFile.Read(file.Path, null, null, Feedback.None).RatedPower > 0)
        );
    }

    private static void Fuzz(byte[][] originals, int times, Action<TemporaryFile> check)
    {
        var random = new Random(1);
        byte[] special = [.. "\"\n\r\t ,;|.-:/#+eE0199\0"u8, 0xFF, 0xC3];
        foreach (byte[] original in originals.SelectMany(original => Enumerable.Repeat(original, times)))
        {
            List<byte> bytes = [.. original];
            for (int change = random.Next(1, 6); change > 0 && bytes.Count > 1; change--)
            {
                int at = random.Next(bytes.Count),
                    length = Math.Min(random.Next(1, 30), bytes.Count - at),
                    kind = random.Next(4);
                List<byte> insert =
                    kind == 0 ? bytes.GetRange(at, length)
                    : kind == 1 ? []
                    : [special[random.Next(special.Length)]];
                bytes.RemoveRange(
                    at,
                    kind == 1 ? length
                        : kind == 2 ? 1
                        : 0
                );
                bytes.InsertRange(at, insert);
            }
            using var file = new TemporaryFile([.. bytes]);
            var failure = Record.Exception(() => check(file));
            Assert.True(failure is null or WindStatsException, $"{failure}\nfrom\n{Encoding.UTF8.GetString([.. bytes])}");
        }
    }

    private static void Refused(Fault fault, byte[] bytes)
    {
        using var file = new TemporaryFile(bytes);
        Fails(fault, () => new RecordImporter(new()).Records(file.Path, Feedback.None).First());
    }
}
