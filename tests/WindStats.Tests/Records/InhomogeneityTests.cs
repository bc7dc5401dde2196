using WindStats.Quality;
using static WindStats.Tests.Winds;

namespace WindStats.Tests;

public class InhomogeneityTests
{
    [Theory]
    [InlineData(48, 0)]
    [InlineData(168, 0.3)]
    [InlineData(360, 0.3)]
    public void Steady_records_seldom_raise_an_alarm(int months, double persistence)
    {
        int alarms = Enumerable.Range(1, 1000).Count(seed => Inhomogeneity.Likeliest(Means(months, seed, persistence, 1))!.IsBeyondChance);

        Assert.InRange(alarms, 0, 19);
    }

    [Fact]
    public void A_step_is_found_with_its_month_and_size()
    {
        var change = Inhomogeneity.Likeliest(Means(240, 1, 0, factor: 0.7))!;

        Assert.True(change.IsBeyondChance);
        Assert.InRange(change.FirstMonthAfter, 118, 122);
        Assert.Equal(-0.3, change.Size, 0.03);
    }

    /// <summary>Monthly means with seasons and a scatter of 12%, whose second half is multiplied by a factor.</summary>
    private static SortedDictionary<int, double> Means(int months, int seed, double persistence, double factor) =>
        new(
            Gaussians(seed, persistence)
                .Take(months)
                .Select((z, month) => (month, (month < months / 2 ? 1 : factor) * Math.Exp(0.12 * z) * (5 + Math.Cos(month * Math.PI / 6))))
                .ToDictionary()
        );
}
