using WindStats.Numerics;
using WindStats.Records;

namespace WindStats.Extremes;

/// <summary>The generalised Pareto distribution of the speeds above a threshold.</summary>
internal readonly record struct ParetoTail(double Scale, double Shape)
{
    /// <summary>
    /// The likelihood of the classes above the threshold, which unlike that of their speeds is not misled by rounding.
    /// </summary>
    public static ParetoTail Fit(SpeedTable table, int first, double threshold)
    {
        int stride = 1 + ((table.Top - first) / 1000);
        var classes = Enumerable
            .Range(first, table.Top + 1 - first)
            .Chunk(stride)
            .Select(run => (Edge: table.Edges[run[^1]], Count: run.Sum(i => table.Counts[i])))
            .ToList();
        double total = classes.Sum(part => part.Count),
            mean =
                Enumerable.Range(first, table.Length - first).Sum(i => table.Counts[i] * (table.Speeds[i] - threshold)) / total;

        // Two classes or fewer cannot settle a shape.
        if (classes.Count <= 2)
            return new(mean, 0);
        double[] best = Solver
            .Minimum(
                p => p[1] is > -1 and < 1 ? Misfit(new(threshold, mean * Math.Exp(p[0]), p[1])) : double.PositiveInfinity,
                [0, 0],
                "the tail"
            )
            .At;
        return new(mean * Math.Exp(best[0]), best[1]);

        double Misfit(Gev excess)
        {
            double sum = 0,
                lower = 1;
            foreach (var (edge, count) in classes)
            {
                double upper = Math.Exp(-excess.Variate(edge));
                sum -= count > 0 ? count * Math.Log(lower - upper) : 0;
                lower = upper;
            }
            return sum / total;
        }
    }
}
