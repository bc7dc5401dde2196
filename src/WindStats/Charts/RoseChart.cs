using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace WindStats.Charts;

/// <summary>The share of the time or of the energy that comes from each sector, stacked by speed.</summary>
internal static class RoseChart
{
    private static readonly OxyColor[] Colors = [HouseStyle.Sky, HouseStyle.Blue, HouseStyle.Green, HouseStyle.Yellow, HouseStyle.Orange, HouseStyle.Vermilion];

    public static Chart Draw(WindFrequency table, bool byEnergy)
    {
        var all = table.AllSectors();
        double[] weights =
        [
            .. all.Speeds.Select(speed => byEnergy ? Math.Pow(speed, 3) / (all.Moment(3) * all.Total) : 1 / all.Total),
        ];
        int perBand = Math.Max(1, (int)Math.Round((all.ClassAt(byEnergy ? 0.999 : 0.99) + 1.0) / Colors.Length));
        int[] ends =
        [
            .. Enumerable.Range(1, Colors.Length - 1).Select(band => (band * perBand) + 1).Where(end => end <= all.Top),
            weights.Length,
        ];
        double[][] radii =
        [
            .. table.Counts.Select(counts =>
                ends.Select(end => 100 * counts.Take(end).Select((count, bin) => count * weights[bin]).Sum()).ToArray()
            ),
        ];

        var dial = new PolarChart(
            byEnergy ? "Energy rose" : "Wind rose",
            $"Share of the {(byEnergy ? "energy" : "time")}, by where the wind comes from. "
                + $"Calms {table.CalmFraction:0.0#%}{(table.NoDirectionFraction >= 0.0005 ? Prose.Of($", no direction {table.NoDirectionFraction:0.0#%}") : "")}",
            "Speed (m/s)",
            radii.Max(sector => sector[^1])
        );
        double half = 0.46 * 360 / table.Sectors;
        for (int band = ends.Length - 1; band >= 0; band--)
        {
            for (int sector = 0; sector < table.Sectors; sector++)
            {
                if (radii[sector][band] <= (band == 0 ? 0 : radii[sector][band - 1]))
                    continue;
                var wedge = new PolygonAnnotation
                {
                    Fill = Colors[band],
                    Stroke = HouseStyle.Ink,
                    StrokeThickness = 0.3,
                    Layer = AnnotationLayer.BelowSeries,
                    EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
                };
                wedge.Points.AddRange(
                    PolarChart.Arc(radii[sector][band], table.Centre(sector) - half, table.Centre(sector) + half).Append(new(0, 0))
                );
                dial.Chart.Model.Annotations.Add(wedge);
            }
            string name =
                band == ends.Length - 1
                    ? (band == 0 ? "all" : Prose.Of($"over {table.Edges[ends[band - 1] - 1]:0.##}"))
                    : Prose.Of($"{(band == 0 ? 0 : table.Edges[ends[band - 1] - 1]):0.##} to {table.Edges[ends[band] - 1]:0.##}");
            dial.Chart.Line(
                new LineSeries
                {
                    Title = name,
                    Color = Colors[band],
                    StrokeThickness = 11,
                },
                []
            );
        }
        dial.LabelRings(radii.Select((stack, sector) => (table.Centre(sector), stack[^1])), "%");
        return dial.Chart;
    }
}
