using WindStats.Weibull;

namespace WindStats.Tests;

public class QualityTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 0.97)]
    [InlineData(1, 0.92)]
    [InlineData(2, 0)]
    [InlineData(2, 0.99)]
    [InlineData(12, 0.92)]
    public void A_clean_record_has_no_findings(int digits, double correlation) =>
        Assert.All(Enumerable.Range(1, 5), seed =>
            Assert.Empty(
                Findings(
                    Velocity(20_000, seed, correlation, (x, y) => (2 + (5 * x), 5 * y))
                        .Select(wind => (Math.Round(wind.Speed, digits), Math.Round(wind.Direction / 10) * 10 % 360))
                )
            )
        );

    [Fact]
    public void Whole_knots_are_no_comb() =>
        Assert.Empty(
            Findings(Clean((wind, _) => wind with { Speed = Math.Round(Math.Round(wind.Speed / 0.514444) * 0.514444, 1) }))
        );

    [Fact]
    public void Knots_rounded_to_whole_kilometres_an_hour_are_a_comb_that_the_advised_width_mends()
    {
        var winds = Clean((wind, _) => wind with { Speed = Math.Round(Math.Round(wind.Speed * 3.6 / 1.852) * 1.852) / 3.6 })
            .ToList();
        var comb = Assert.Single(Findings(winds));
        Assert.Equal((FindingKind.RoundingComb, 0.5144), (comb.Kind, comb.Value));
        Assert.True(WeibullFitter.Fit(Hourly(winds), new() { BinWidth = comb.Value }, Feedback.None).MaxDifference < 0.015);
    }

    [Theory]
    [InlineData(FindingKind.StuckSpeed, 30)]
    [InlineData(FindingKind.StuckDirection, 100)]
    [InlineData(FindingKind.Spike, 1)]
    public void A_sensor_fault_is_found_where_it_is(FindingKind kind, int length)
    {
        var finding = Assert.Single(
            Findings(
                Clean(
                    (wind, i) =>
                        i < 500 || i >= 500 + length ? wind
                        : kind == FindingKind.StuckDirection ? (Math.Max(2, wind.Speed), 123.4)
                        : wind with { Speed = kind == FindingKind.Spike ? 45 : 4.44 }
                )
            )
        );
        Assert.Equal((kind, Start.AddHours(500), (long)length), (finding.Kind, finding.Start, finding.SampleCount));
    }

    [Fact]
    public void A_dead_cup_that_reads_zero_is_stuck() =>
        Assert.Contains(Findings(Clean((wind, i) => i is >= 500 and < 800 ? (0, double.NaN) : wind)), finding =>
            finding is { Kind: FindingKind.StuckSpeed, SampleCount: >= 300 }
        );

    [Fact]
    public void A_floor_is_found() =>
        Assert.Equal(
            (FindingKind.SensorFloor, 0.8),
            Findings(Clean((wind, _) => wind with { Speed = Math.Max(0.8, wind.Speed - 0.5) }))
                .Select(f => (f.Kind, f.Value))
                .Single()
        );

    [Fact]
    public void A_change_of_resolution_is_found()
    {
        var finding = Assert.Single(
            Findings(Clean((wind, i) => i < 4000 ? wind with { Speed = Math.Round(wind.Speed) } : wind)),
            finding => finding.Kind == FindingKind.ResolutionChange
        );
        Assert.InRange(Start.AddHours(4000), finding.Start!.Value, finding.End!.Value);
    }

    [Fact]
    public void Kilometres_an_hour_read_as_metres_a_second_are_suspect() =>
        Assert.Equal(
            FindingKind.SuspectUnit,
            Assert.Single(Findings(Clean((wind, _) => wind with { Speed = 3.6 * wind.Speed }))).Kind
        );

    private static IEnumerable<(double Speed, double Direction)> Clean(
        Func<(double Speed, double Direction), int, (double, double)> spoil
    ) =>
        Velocity(8760, 1, 0.92, (x, y) => (5 * x, 5 * y))
            .Select(wind => (Math.Round(wind.Speed, 1), Math.Round(wind.Direction) % 360))
            .Select(spoil);

    private static List<WindFinding> Findings(IEnumerable<(double, double)> winds) =>
        WindFinding.In(Hourly(winds).Series!, Feedback.None);
}
