using WindStats.Records;

namespace WindStats.Direction;

/// <summary>
/// The observed velocity along and across the prevailing wind, and the observed directions: McWilliams' figures 1 to 3.
/// </summary>
/// <param name="Bearing">The direction that the mean wind blows towards.</param>
/// <param name="Along">Per m/s, of the moving wind.</param>
/// <param name="Across">The same, to the right of the mean wind.</param>
/// <param name="Directions">Per degree, of the moving wind.</param>
/// <param name="MeanVector">The length of the mean velocity, in m/s.</param>
internal sealed record VectorHistograms(
    double Bearing,
    List<HistogramBar> Along,
    List<HistogramBar> Across,
    List<HistogramBar> Directions,
    double MeanVector
)
{
    public static VectorHistograms Of(Sample sample, Feedback feedback)
    {
        var velocities = feedback.Checked(Velocities.Of(sample, "This chart", keepsCalms: false));
        var moments = PlaneMoments.Of(velocities.East, velocities.North, 0);
        double bearing = Compass.Direction(-moments.MeanX, -moments.MeanY),
            step = Sectors.StepOf(sample.Series!.Rows.Directions);
        var (x, y) = Compass.Velocity(-1, bearing);
        var turned = feedback.Checked(velocities.Map((u, v) => ((u * x) + (v * y), (u * y) - (v * x))));

        double resolution = sample.Table.Resolution ?? 1e-3,
            width = resolution * Math.Ceiling(Math.Max(1e-3, Math.Sqrt(moments.VarianceX + moments.VarianceY) / 6 / resolution));
        var rose = feedback.Checked(WindFrequency.Of(sample, 1, step >= 10 ? (int)Math.Round(360 / step) : 36));
        double sector = 360.0 / rose.Sectors;
        return new(
            bearing,
            Bars(turned.East),
            Bars(turned.North),
            [
                .. Enumerable
                    .Range(0, rose.Sectors + 1)
                    .Select(i => new HistogramBar(
                        Math.Max(0, (i - 0.5) * sector),
                        Math.Min(360, (i + 0.5) * sector),
                        rose.Counts[i % rose.Sectors].Sum() / velocities.Length / sector
                    )),
            ],
            double.Hypot(moments.MeanX, moments.MeanY)
        );

        List<HistogramBar> Bars(double[] values) =>
            [
                .. CountInto(values, width)
                    .Select(bin => new HistogramBar((bin.Key - 0.5) * width, (bin.Key + 0.5) * width, bin.Value / width / values.Length)),
            ];
    }

    private static SortedDictionary<int, int> CountInto(double[] values, double width)
    {
        Dictionary<int, int> counts = [];
        foreach (double value in values)
            System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(
                counts,
                (int)Math.Round(value / width),
                out _
            )++;
        return new(counts);
    }
}
