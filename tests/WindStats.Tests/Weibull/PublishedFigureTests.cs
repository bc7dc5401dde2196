using MathNet.Numerics.Statistics;
using WindStats.Direction;
using WindStats.Numerics;
using WindStats.Weibull;

namespace WindStats.Tests;

public class PublishedFigureTests
{
    [Theory]
    [InlineData(0.0052, 5.40, 2.24, 4.76)]
    [InlineData(0.0052, 5.50, 2.33, 4.85)]
    [InlineData(0.0052, 5.49, 2.24, 4.84)]
    [InlineData(0.0429, 5.20, 2.22, 4.41)]
    [InlineData(0.0429, 5.21, 2.42, 4.42)]
    [InlineData(0.0429, 5.54, 2.38, 4.71)]
    public void Takle_and_Brown_table_1_hybrid_means(double calm, double c, double k, double mean) =>
        Assert.Equal(mean, WeibullFit.Of(new(k, c, 0, calm)).MeanSpeed, 0.015);

    [Theory]
    [InlineData(0.5, 3.0)]
    [InlineData(2.0, 1.0)]
    [InlineData(3.0, 0.5)]
    public void Christofferson_and_Gillette_table_2_bias_and_spread(double k, double c)
    {
        double[] estimates = ShapesOfSamples(k, c, WeibullMethod.LogMoment);
        Assert.Equal(1.015, estimates.Mean() / k, 0.006);
        Assert.Equal(0.104, estimates.StandardDeviation() / k, 0.005);
    }

    // The Cramér-Rao bound is √6/π·k/√n = 0.078·k, so the 0.13·k of their table 1 cannot be maximum likelihood's.
    [Fact]
    public void Christofferson_and_Gillette_table_1_does_not_reproduce() =>
        Assert.Equal(0.080, ShapesOfSamples(2, 1, WeibullMethod.MaximumLikelihood).StandardDeviation() / 2, 0.004);

    [Theory]
    [InlineData(174_903, 0.00246, 0.00212)]
    [InlineData(201_543, 0.00230, 0.00197)]
    [InlineData(201_503, 0.00230, 0.00197)]
    [InlineData(140_197, 0.00275, 0.00237)]
    [InlineData(201_568, 0.00230, 0.00197)]
    [InlineData(179_656, 0.00243, 0.00209)]
    [InlineData(201_565, 0.00230, 0.00197)]
    public void Tuller_and_Brett_table_7_critical_values(int count, double atOnePercent, double atFivePercent)
    {
        Assert.Equal(atOnePercent, Lilliefors.CriticalValue(count, 0.01), 0.00001);
        Assert.Equal(atFivePercent, Lilliefors.CriticalValue(count, 0.05), 0.00001);
    }

    [Theory]
    [InlineData(20.25, 24.80, -0.32, 36.9)]
    [InlineData(1.88, 2.07, -0.64, 43.5)]
    [InlineData(2.69, 2.04, -0.50, -39.8)]
    [InlineData(2.82, 1.85, -0.26, -26.0)]
    [InlineData(3.69, 1.42, -0.15, -12.4)]
    [InlineData(6.45, 4.67, 0.33, 34.6)]
    [InlineData(3.57, 2.02, -0.22, -21.3)]
    public void Tuller_and_Brett_table_8_angles(double east, double north, double correlation, double angle) =>
        Assert.Equal(
            angle,
            new PlaneMoments(0, 0, east, north, correlation * Math.Sqrt(east * north)).Rotation * 180 / Math.PI,
            4.5
        );

    [Fact]
    public void Wasp_reference_example()
    {
        var weibull = WaspEstimator.Fit(7, 600, 0.46);
        Assert.Equal(7.8683, weibull.Scale, 0.0001);
        Assert.Equal(2.1630, weibull.Shape, 0.0001);
    }

    [Fact]
    public void Probability_factor_of_a_Gumbel() =>
        Assert.Equal(1.0787, ProbabilityFactor.Of(new() { Curve = new(88, 18, 0) }, 100, 0.63).Factor, 0.00005);

    private static double[] ShapesOfSamples(double k, double c, WeibullMethod method) =>
        [.. WeibullSpeeds(400_000, 1, k: k, c: c).Chunk(100).Select(sample => Fit(sample, method: method).Shape)];
}
