using WindStats.Extremes;
using WindStats.Records;

namespace WindStats.Tests.Extremes;

public class StormCensusTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(3, 7)]
    [InlineData(4, 64)]
    public void One_pass_counts_what_a_pass_for_each_speed_does(int seed, int levels)
    {
        var random = new Random(seed);
        var builder = new SeriesBuilder(default);
        var time = new DateTime(2020, 1, 1);
        for (int row = 0; row < 5000; row++)
        {
            time = time.AddHours(random.Next(50) == 0 ? 30 : 1);
            builder.Add(new(time.Ticks, random.Next(30) * random.Next(4) / 4.0), source: null);
        }
        var series = builder.Build().Weighed([.. Enumerable.Range(0, 5000).Select(_ => (double)random.Next(1, 4))]);
        double[] speeds = [.. Enumerable.Range(1, levels).Select(level => Math.Round(80.0 * level / levels) / 4)];

        var census = new StormCensus(series, speeds, TimeSpan.FromHours(12), default);

        var expected = speeds.Select(speed => StormLengths(series, speed, TimeSpan.FromHours(12))).ToList();
        Assert.Equal(expected.Select(lengths => lengths.Count), census.Counts);
        Assert.Equal(expected.Select(lengths => lengths.Sum(length => length * length)), census.SquaredLengths);
        Assert.True(census.Counts[0] > 10);
    }

    private static List<double> StormLengths(WindSeries series, double speed, TimeSpan separation)
    {
        List<double> lengths = [];
        long last = 0;
        foreach (int row in Enumerable.Range(0, series.Length).Where(row => series.Rows.Speeds[row] > speed))
        {
            if (series.Rows.Ticks[row] - last >= separation.Ticks)
                lengths.Add(0);
            lengths[^1] += series.WeightOf(row);
            last = series.Rows.Ticks[row];
        }
        return lengths;
    }
}
