using WindStats.Distributions;
using WindStats.Numerics;
using WindStats.Records;

namespace WindStats.Direction;

/// <summary>How far a vector model lies from the observed speeds, the directions, and both together.</summary>
internal static class VectorGoodnessOfFit
{
    public static WindVectorFit Judged(WindVectorFit fit, Sample sample)
    {
        // The model's exceedance is an integral, so a long table is judged on fine bins.
        var table = sample.Table.Length > 3000 ? sample.Table.Binned(sample.Table.Maximum / 1000) : sample.Table;
        var (maxDifference, rmse) = GoodnessOfFit.Of(
            table,
            speeds =>
            {
                foreach (ref double speed in speeds)
                    speed = fit.Exceedance(speed);
            },
            parameters: 3
        );

        var rows = sample.Series!.Rows;
        var sectors = Sectors.For(12, rows.Directions);
        int[] assigned = sectors.Assign(rows);
        double[] edges =
        [
            0,
            .. Enumerable.Range(1, 4).Select(fifth => table.Edges[table.With(table.Counts, 0).ClassAt(fifth / 5.0)]),
            1e6,
        ];
        double[,] gaps = new double[sectors.Count, edges.Length - 1];
        double weight = 1.0 / (assigned.Length - assigned.AsSpan().Count(-1));
        for (int i = 0; i < rows.Length; i++)
        {
            if (assigned[i] >= 0)
                gaps[
                    assigned[i],
                    Math.Max(0, edges.AsSpan().BinarySearch(rows.Speeds[i]) is var at && at < 0 ? ~at - 1 : at - 1)
                ] += weight;
        }

        double joint = 0,
            direction = 0;
        for (int sector = 0; sector < sectors.Count; sector++)
        {
            double from = sectors.Centre(sector) - (sectors.Width / 2),
                inSector = 0;
            double[] above =
            [
                .. edges.Select(edge =>
                    Integral.Of(angle => fit.Above(edge, angle), from, from + sectors.Width, 4) / (1 - fit.CalmFraction)
                ),
            ];
            for (int range = 0; range < edges.Length - 1; range++)
            {
                double gap = gaps[sector, range] - (above[range] - above[range + 1]);
                (joint, inSector) = (joint + Math.Abs(gap), inSector + gap);
            }
            direction += Math.Abs(inSector);
        }
        return fit with
        {
            MaxDifference = maxDifference,
            Rmse = rmse,
            DirectionDifference = direction / 2,
            JointDifference = joint / 2,
        };
    }
}
