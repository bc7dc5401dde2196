using Parquet;
using Parquet.Schema;
using WindStats.Files;

namespace WindStats.Tests;

public class ParquetTests
{
    [Theory]
    [InlineData(CompressionMethod.None)]
    [InlineData(CompressionMethod.Snappy)]
    [InlineData(CompressionMethod.Gzip)]
    [InlineData(CompressionMethod.Zstd)]
    [InlineData(CompressionMethod.Lz4Raw)]
    public async Task Every_row_group_is_read_and_nulls_keep_their_rows(CompressionMethod compression)
    {
        using var file = new TemporaryFile(await Mast(compression));

        var records = file.Read();

        Assert.Equal([(0, 3.1, 10), (2, 5, 30), (3, 3.1, 10), (5, 5, 30)], records.Select(Brief));
        Assert.Equal(("North, \"old\"", 80), (records[0].Station, records[0].Height));
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 22)]
    public async Task Stamps_are_UTC_where_the_file_says_so(bool isUtc, int hour)
    {
        using var file = new TemporaryFile(await Mast(CompressionMethod.Snappy, isUtc));

        var records = file.Read(new() { TimeZone = "+02:00" });

        Assert.Equal(hour, records[0].Time!.Value.Hour);
    }

    [Fact]
    public async Task A_file_that_is_cut_is_damaged()
    {
        using var file = new TemporaryFile((await Mast(CompressionMethod.Snappy))[..^20]);

        var failure = Assert.Throws<WindStatsException>(() => file.Read());

        Assert.Equal(Fault.DamagedFile, failure.Fault);
    }

    [Fact]
    public async Task An_oversized_table_is_refused_before_it_is_read()
    {
        var speed = new DataField<bool>("speed");
        using var bytes = new MemoryStream();
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(speed), bytes))
        {
            using var group = writer.CreateRowGroup();
            await group.WriteAsync<bool>(speed, new bool[ContainerLimits.Values + 1].AsMemory());
        }
        using var file = new TemporaryFile(bytes.ToArray());

        var failure = Assert.Throws<WindStatsException>(() => file.Read());

        Assert.Equal(Fault.LimitExceeded, failure.Fault);
    }

    [Fact]
    public void Text_that_starts_with_the_same_letters_is_text()
    {
        using var file = new TemporaryFile("PAR1\tSpeed (m/s)\n300\t5\n");

        var record = Assert.Single(file.Read());

        Assert.Equal(5, record.Speed);
    }

    private static (int, double, double) Brief(WindRecord record) =>
        (record.Time!.Value.Hour, Math.Round(record.Speed, 5), record.Direction!.Value);

    /// <summary>Two row groups of three hours each.</summary>
    private static async Task<byte[]> Mast(CompressionMethod compression, bool isUtc = true)
    {
        var station = new DataField<string>("station");
        var speed = new DataField<float?>("80_m_hws_mean_mps");
        var direction = new DataField<int>("80_m_hwd_mean_deg");
        var time = new DateTimeDataField("time", DateTimeFormat.Timestamp, isUtc, DateTimeTimeUnit.Micros);
        var options = new ParquetOptions { CompressionMethod = compression };
        using var bytes = new MemoryStream();
        var schema = new ParquetSchema(station, speed, direction, time);
        await using (var writer = await ParquetWriter.CreateAsync(schema, bytes, options))
        {
            foreach (int first in new[] { 0, 3 })
            {
                var kind = isUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified;
                DateTime[] times = [.. Enumerable.Range(first, 3).Select(hour => new DateTime(2020, 1, 1, hour, 0, 0, kind))];
                float?[] speeds = [3.1f, null, 5];
                int[] directions = [10, 20, 30];
                using var group = writer.CreateRowGroup();
                await group.WriteAsync(station, Enumerable.Repeat("North, \"old\"", 3).ToArray());
                await group.WriteAsync<float>(speed, speeds.AsMemory());
                await group.WriteAsync<int>(direction, directions.AsMemory());
                await group.WriteAsync<DateTime>(time, times.AsMemory());
            }
        }
        return bytes.ToArray();
    }
}
