using MathNet.Numerics.Statistics;
using WindStats.Extremes;
using Xunit.Abstractions;

namespace WindStats.Tests;

public class DepartureTests(ITestOutputHelper output)
{
    // tests/Measure-Validation.ps1 asks for the long run.
    private static readonly int Records = Environment.GetEnvironmentVariable("WINDSTATS_LONG_RUN") is null ? 20 : 100;

    [Theory]
    [InlineData(1.0, TailKind.None)]
    [InlineData(1.6, TailKind.Heavier)]
    [InlineData(0.6, TailKind.Lighter)]
    public void Twenty_years_show_a_bent_tail_and_no_other(double stretch, TailKind tail)
    {
        var results = Enumerable
            .Range(1, Records)
            .AsParallel()
            .Select(seed =>
                new ThresholdSearch().Run(
                    Hourly(
                        WeibullSpeeds(20 * 8766, seed, 0.92)
                            .Select(speed => Math.Round(speed > 14 ? 14 + ((speed - 14) * stretch) : speed, 1))
                    ),
                    null,
                    Feedback.None
                ) with
                {
                    Observed = null,
                }
            )
            .ToList();
        double median = results.Select(result => result.Threshold).Median();
        output.WriteLine(
            $"stretch {stretch}: {results.Count(result => result.Tail == tail)} of {Records} are {tail}, median threshold {median:0.00}"
        );
        Assert.InRange(results.Count(result => result.Tail == tail), 0.95 * Records, Records);
        if (tail != TailKind.None)
            Assert.Equal(14, median, 1.0);
    }

    [Fact]
    public void The_Pareto_tail_is_recovered_from_whole_numbers()
    {
        var random = new Random(1);
        var sample = Hourly(
            WeibullSpeeds(400_000, 1, 0.8)
                .Select(speed => Math.Round(speed > 12.5 ? 12.5 + (3 / 0.1 * (Math.Pow(random.NextDouble(), -0.1) - 1)) : speed))
        );
        var result = new ThresholdSearch(TailModel: TailModel.Pareto).Run(sample, WeibullFit.Of(new(2, 7)), Feedback.None);
        Assert.Equal(0.1, result.TailShape!.Value, 0.03);
        Near(Math.Exp(-Math.Pow(12.5 / 7, 2)) * Math.Pow(1 + (0.1 * 13 / 3), -10), result.Exceedance(25.5), 0.12);
    }
}
