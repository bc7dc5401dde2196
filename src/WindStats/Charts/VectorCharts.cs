using WindStats.Direction;
using WindStats.Records;

namespace WindStats.Charts;

/// <summary>
/// Observed against modelled components and directions: McWilliams, Newmann and Sprevak (1979), figures 1 to 3.
/// </summary>
internal static class VectorCharts
{
    public static Chart Components(VectorHistograms observed, IReadOnlyList<WindVectorFit> fits)
    {
        var chart = new Chart(
            "Velocity components",
            $"Along and across the mean wind from {Compass.Normal(observed.Bearing + 180):0}°, without calms"
        );
        var both = observed.Along.Concat(observed.Across).ToList();
        double tallest = both.Max(bar => bar.Density),
            reach = 1.15 * Math.Max(Reach(observed.Along, observed.MeanVector), Reach(observed.Across, 0));
        var (left, right) = (
            chart.X("Along (m/s)", observed.MeanVector - reach, observed.MeanVector + reach),
            chart.X("Across, to the right (m/s)", -reach, reach)
        );
        chart.SideBySide(left, right);
        foreach (
            var (axis, bars, bearing) in new[]
            {
                (left, observed.Along, observed.Bearing),
                (right, observed.Across, observed.Bearing + 90),
            }
        )
        {
            chart.Bars(axis == left ? "Observed" : null, bars, axis);
            for (int i = 0; i < fits.Count; i++)
            {
                var fit = fits[i];
                var curve = chart.Curve(
                    i,
                    axis == left ? Legend(fit) : null,
                    Chart.Along(axis.Minimum, axis.Maximum, x => fit.Regimes.Sum(regime => regime.ComponentPdf(bearing, x))),
                    axis
                );
                tallest = Math.Max(tallest, curve.Points.Max(point => point.Y));
            }
        }
        chart.Y("Probability density (per m/s)", 0, 1.08 * tallest);
        return chart;

        static double Reach(List<HistogramBar> bars, double centre) =>
            bars.Where(bar => bar.Density > bars.Max(other => other.Density) / 200)
                .Max(bar => Math.Max(centre - bar.From, bar.To - centre));
    }

    public static Chart Direction(VectorHistograms observed, IReadOnlyList<WindVectorFit> fits)
    {
        var chart = new Chart("Wind direction", "Where the wind comes from, without calms");
        chart.X(
            "Direction (degrees clockwise from north)",
            0,
            360,
            Enumerable.Range(0, 9).Select(i => (45.0 * i, Prose.Of($"{45 * i}{(i % 2 == 0 ? " " + Compass.Point(45 * i) : "")}")))
        );
        chart.Bars("Observed", observed.Directions);
        double tallest = observed.Directions.Max(bar => bar.Density);
        for (int i = 0; i < fits.Count; i++)
        {
            var fit = fits[i];
            tallest = Math.Max(
                tallest,
                chart
                    .Curve(i, Legend(fit), Chart.Along(0, 360, x => fit.DirectionPdf(x) / (1 - fit.CalmFraction)))
                    .Points.Max(point => point.Y)
            );
        }
        chart.Y("Probability density (per degree)", 0, 1.08 * tallest);
        return chart;
    }

    private static string Legend(WindVectorFit fit) =>
        fit.Model == VectorModel.Mixture ? $"Mixture of {Prose.Count(fit.Components, "regime")}" : fit.Name;
}
