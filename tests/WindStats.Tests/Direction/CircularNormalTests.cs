using WindStats.Direction;

namespace WindStats.Tests;

public class CircularNormalTests
{
    [Fact]
    public void Truly_circular_persistent_winds_are_seldom_rejected()
    {
        var tests = Enumerable.Range(1, 200).Select(seed => Test(seed, (x, y) => (5 * x, 5 * y))).ToList();
        Assert.InRange(tests.Count(test => !test.IsNormal), 0, 20);
        Assert.InRange(tests.Count(test => !test.HasZeroMean), 0, 20);
        Assert.InRange(tests.Count(test => !test.HasEqualVariance), 0, 20);
        Assert.InRange(tests.Count(test => !test.IsUncorrelated), 0, 20);
    }

    [Theory]
    [InlineData(3, 1, 0, "mean is not zero (a prevailing wind from the W)")]
    [InlineData(0, 1.6, 0, "variances are unequal (east-west")]
    [InlineData(0, 1, 0.5, "correlated (winds favour the SW-NE")]
    public void The_failing_condition_is_named(double offset, double stretch, double correlation, string words)
    {
        var test = Test(2, (x, y) =>
            (offset + (5 * stretch * x), 5 * ((correlation * x) + (Math.Sqrt(1 - (correlation * correlation)) * y)))
        );
        Assert.Equal(
            (offset == 0, stretch == 1, correlation == 0),
            (test.HasZeroMean, test.HasEqualVariance, test.IsUncorrelated)
        );
        Assert.Contains(words, test.Verdict);
    }

    [Fact]
    public void Only_the_radial_transform_is_exact_away_from_k_2()
    {
        var random = new Random(1);
        var isotropic = Hourly(WeibullSpeeds(200_000, 1, k: 1.2).Select(speed => (speed, 360 * random.NextDouble())));
        Assert.Equal(0.037, new CircularNormalTest(1.2).Run(isotropic, Feedback.None).MaxDifferenceEast, 0.003);
        Assert.InRange(
            new CircularNormalTest(1.2, ComponentTransform.Radial).Run(isotropic, Feedback.None).MaxDifferenceEast,
            0,
            0.003
        );
    }

    [Fact]
    public void Rotation_finds_the_axes_and_standardising_leaves_only_normality()
    {
        var (sin, cos) = Math.SinCos(Math.PI / 6);
        var sample = Hourly(
            Velocity(100_000, 1, 0, (x, y) => (1 + (6 * x * cos) - (3 * y * sin), (6 * x * sin) + (3 * y * cos)))
        );
        var rotated = new CircularNormalTest(2, Alignment: AxisAlignment.Rotate).Run(sample, Feedback.None);
        Assert.Equal(30, rotated.RotationAngle, 0.5);
        Assert.Equal(0, rotated.Correlation, 1e-9);
        Near(36, rotated.VarianceEast, 0.02);

        var standard = new CircularNormalTest(2, Alignment: AxisAlignment.Standardize).Run(sample, Feedback.None);
        Assert.All(
            [standard.MeanEast, standard.MeanNorth, standard.VarianceEast - 1, standard.VarianceNorth - 1, standard.Correlation],
            value => Assert.Equal(0, value, 1e-9)
        );
    }

    [Theory]
    [InlineData(1, -5, 0.5, -2, 0)]
    [InlineData(-1, -3, 8, -2, 3)]
    [InlineData(-1, -1e-16, 0, 1, 1)]
    public void The_location_comes_off_each_component(double location, double u, double v, double east, double north)
    {
        var power = new ComponentPower(Shape: 1, location);

        var result = power.Apply(new([u], [v], AreInTimeOrder: false), ComponentTransform.Component);

        Assert.Equal(east, result.East[0], 1e-12);
        Assert.Equal(north, result.North[0], 1e-12);
    }

    [Fact]
    public void Three_parameter_winds_are_circular_normal_only_with_their_location()
    {
        var random = new Random(1);
        var sample = Hourly(WeibullSpeeds(100_000, 1, k: 1.5).Select(speed => (speed + 2, 360 * random.NextDouble())));
        var test = new CircularNormalTest(1.5, ComponentTransform.Radial);

        var without = test.Run(sample, Feedback.None);
        var located = (test with { Location = 2 }).Run(sample, Feedback.None);

        Assert.False(without.IsNormal);
        Assert.InRange(located.MaxDifferenceEast, 0, 1.36 / Math.Sqrt(100_000));
    }

    private static CircularNormalResult Test(int seed, Func<double, double, (double, double)> shape) =>
        new CircularNormalTest().Run(Hourly(Velocity(8760, seed, 0.92, shape)), Feedback.None);
}
