using WindStats.Distributions;
using WindStats.Numerics;
using WindStats.Records;
using WindStats.Weibull;

namespace WindStats.Tests;

public class BootstrapTests
{
    // The long run is tests/Measure-Validation.ps1. Here 40 years can show only that coverage is not far off: the textbook interval manages 13.
    [Theory]
    [InlineData(0.92)]
    [InlineData(0)]
    public void Intervals_cover_the_truth(double correlation)
    {
        double[] truth = [2, 7, 343 * 0.75 * Math.Sqrt(Math.PI)];
        var runs = Enumerable
            .Range(1, 40)
            .Select(seed =>
                new Bootstrap(0.95).Run(
                    Hourly(WeibullSpeeds(8760, seed, correlation).Select(speed => Math.Round(speed, 2))),
                    table =>
                    {
                        var weibull = WeibullFitter.Estimate(table, new(), Feedback.None);
                        return [weibull.Shape, weibull.Scale, table.Moment(3)];
                    },
                    Feedback.None
                )
            )
            .ToList();
        Assert.All([0, 1, 2], i =>
            Assert.InRange(runs.Count(run => run.Lower[i] <= truth[i] && truth[i] <= run.Upper[i]), 34, 40)
        );
    }

    [Fact]
    public void Independent_values_get_the_textbook_width()
    {
        var builder = new SeriesBuilder(default);
        Array.ForEach(WeibullSpeeds(10_000, 1), speed => builder.Add(new(0, Math.Round(speed, 2)), null));
        var fit = WeibullFitter.WithInterval(
            WeibullFitter.Fit(new(builder.Build()), new(), Feedback.None),
            new(0.95),
            Feedback.None
        );
        Near(2 * 1.96 * 0.7797 * 2 / 100, fit.ShapeUpper - fit.ShapeLower, 0.12);
        Near(2 * 1.96 * 1.053 * 7 / 2 / 100, fit.ScaleUpper - fit.ScaleLower, 0.12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(0.92)]
    [InlineData(0.99)]
    public void The_autocorrelation_time_is_that_of_the_process(double correlation) =>
        Near((1 + correlation) / (1 - correlation), Persistence.Time([.. Gaussians(1, correlation).Take(1_000_000)]), 0.1);

    [Fact]
    public void Cancellation_stops_it()
    {
        using var stop = new CancellationTokenSource();
        int calls = 0;
        Assert.ThrowsAny<OperationCanceledException>(() =>
            new Bootstrap(0.95).Run(
                Hourly(WeibullSpeeds(1000, 1)),
                _ =>
                {
                    stop.Cancel();
                    return [Interlocked.Increment(ref calls)];
                },
                new(_ => { }, (_, _) => { }, stop.Token)
            )
        );
        Assert.InRange(calls, 1, 50);
    }
}
