using WindStats.Direction;

namespace WindStats.Tests;

public class VerdictRotationTests
{
    [Fact]
    public void No_rotation_changes_the_grade_or_what_it_goes_by()
    {
        var random = new Random(1);
        HashSet<CircularNormalGrade?> grades = [];
        for (int seed = 1; seed <= 100; seed++)
        {
            var winds = RandomClimate(random, seed);
            var test = new CircularNormalTest(Transform: (ComponentTransform)(seed % 2), Alignment: (AxisAlignment)(seed % 3));
            if (seed % 5 == 0)
                test = test with { Shape = 1.7, Location = random.NextDouble() - 0.5 };

            var upright = Turned(test, winds, 0);
            var turned = Turned(test, winds, 360 * random.NextDouble());

            AssertSameVerdict(upright, turned);
            grades.Add(upright.Grade);
        }
        Assert.True(grades.Count >= 3);
    }

    [Fact]
    public void A_wind_without_a_long_axis_keeps_its_grade()
    {
        var winds = WeibullSpeeds(500, 1).SelectMany(_ => new[] { 0.0, 90, 180, 270 }, (speed, from) => (speed, from)).ToList();

        var upright = Turned(new(), winds, 0);
        var turned = Turned(new(), winds, 33);

        AssertSameVerdict(upright, turned);
    }

    [Fact]
    public void The_sizes_are_those_of_the_simulated_ellipse()
    {
        var winds = Velocity(200_000, 1, 0, (x, y) => (6 * x, 2 + (3 * y))).ToList();

        var result = Turned(new(Shape: 2), winds, 40);

        Near(36.0 / 9, result.PrincipalVarianceRatio, 0.02);
        Near(2 / Math.Sqrt((36.0 + 9) / 2), result.PrincipalOffset, 0.02);
        Assert.Equal(CircularNormalGrade.Unreliable, result.Grade);
    }

    [Fact]
    public void Choosing_the_axes_does_not_make_round_winds_look_long()
    {
        var samples = Enumerable.Range(1, 400).Select(seed => Hourly(Velocity(300, seed, 0, (x, y) => (5 * x, 5 * y))));

        var results = samples.Select(sample => new CircularNormalTest(Shape: 2).Run(sample, Feedback.None));

        // 5% of 400 is 20, with a standard deviation of 4.4.
        Assert.InRange(results.Count(result => result.Reasons.Contains("long axis")), 5, 33);
    }

    private static List<(double Speed, double Direction)> RandomClimate(Random random, int seed)
    {
        double offset = 5 * Math.Pow(random.NextDouble(), 2);
        double stretch = 1 + Math.Pow(random.NextDouble(), 2);
        double power = 0.7 + (0.8 * random.NextDouble());
        return
        [
            .. Velocity(random.Next(200, 3000), seed, 0.95 * random.NextDouble(), (x, y) => (4 * stretch * x, offset + (4 * y)))
                .Select(wind => (Math.Round(Math.Pow(wind.Speed, power), 1), 10 * Math.Round(wind.Direction / 10))),
        ];
    }

    private static CircularNormalResult Turned(CircularNormalTest test, List<(double Speed, double From)> winds, double by) =>
        test.Run(Hourly(winds.Select(wind => (wind.Speed, (wind.From + by) % 360))), Feedback.None);

    private static void AssertSameVerdict(CircularNormalResult upright, CircularNormalResult turned)
    {
        Assert.Equal(upright.Grade, turned.Grade);
        Assert.Equal(upright.Reasons.Split(';').Length, turned.Reasons.Split(';').Length);
        Assert.Equal(upright.PrincipalOffset!.Value, turned.PrincipalOffset!.Value, 1e-7);
        Assert.Equal(upright.PrincipalVarianceRatio!.Value, turned.PrincipalVarianceRatio!.Value, 1e-7);
        Assert.Equal(upright.PrincipalMaxDifference!.Value, turned.PrincipalMaxDifference!.Value, 1e-7);
    }
}
