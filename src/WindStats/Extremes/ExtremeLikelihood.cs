using WindStats.Numerics;

namespace WindStats.Extremes;

/// <summary>Maximum likelihood for one family, and the profile likelihood of its return levels.</summary>
internal sealed class ExtremeLikelihood(PeakSample peaks, ExtremeDistribution family, CancellationToken token)
{
    /// <summary>Below −1 the likelihood has no maximum, and above 1 the annual maximum has no mean.</summary>
    public const double ShapeLimit = 1;

    private readonly Gev _start = ExtremeEstimators.Moments(peaks, hasShape: false);

    private double LowestShape => family == ExtremeDistribution.Frechet ? 0 : -ShapeLimit;

    private double HighestShape => family == ExtremeDistribution.ReverseWeibull ? 0 : ShapeLimit;

    public Gev Fit()
    {
        var gumbel = Search([0, 0]);
        if (family == ExtremeDistribution.Gumbel)
            return gumbel;

        // The likelihood is searched over both signs. If its peak is on the wrong side, this family's best is the Gumbel.
        var free = Search([(gumbel.Location - _start.Location) / _start.Scale, Math.Log(gumbel.Scale / _start.Scale), 0]);
        return free.Shape >= LowestShape && free.Shape <= HighestShape ? free : gumbel;
    }

    /// <summary>The levels that a likelihood-ratio test would not reject: twice their loss is within the deviance.</summary>
    public LevelInterval Interval(Gev fit, double variate, double deviance)
    {
        double limit = peaks.Misfit(fit) + (deviance / 2);
        double level = fit.SpeedAt(variate);
        return new(End(-1), End(1));

        double? End(int side)
        {
            var nearest = fit;
            double inner = level;
            double farthest = (20 * level) + (20 * fit.Scale);
            for (double step = fit.Scale / 4; inner > 0 && inner < farthest; step *= 1.4)
            {
                double outer = inner + (side * step);
                var (misfit, best) = Profile(outer, variate, nearest);
                if (misfit > limit)
                    return Solver.Root(
                        trial => Math.Min(Profile(trial, variate, nearest).Misfit - limit, 100),
                        Math.Min(inner, outer),
                        Math.Max(inner, outer),
                        "the interval",
                        1e-6
                    );
                inner = outer;
                nearest = best;
            }
            return null;
        }
    }

    private Gev Search(double[] start)
    {
        return At(Solver.Minimum(p => Misfit(At(p), -ShapeLimit, ShapeLimit), start, "the extreme-value parameters").At);

        // The shift of the location, the logarithm of the stretch, and the shape if it is free.
        Gev At(double[] p) =>
            new(_start.Location + (p[0] * _start.Scale), _start.Scale * Math.Exp(p[1]), p.Length > 2 ? p[2] : 0);
    }

    /// <summary>The best fit that has a given level at a given variate, searched from one nearby.</summary>
    private (double Misfit, Gev Best) Profile(double level, double variate, Gev near)
    {
        // Start by stretching the nearby fit about its location, or else from a Gumbel, which every peak fits under.
        double stretch = (level - near.Location) / (near.SpeedAt(variate) - near.Location);
        double[] start = [stretch is > 0.2 and < 5 ? Math.Log(stretch) : 0, near.Shape];
        if (!double.IsFinite(Misfit(At(start), LowestShape, HighestShape)))
            start = [0, 0];
        if (family == ExtremeDistribution.Gumbel)
            start = [Solver.Minimum(logScale => peaks.Misfit(At([logScale, 0])), -3, 3).At, 0];
        else
            start = Solver.Minimum(p => Misfit(At(p), LowestShape, HighestShape), start, "the interval").At;
        return (peaks.Misfit(At(start)), At(start));

        Gev At(double[] p)
        {
            var shifted = new Gev(0, near.Scale * Math.Exp(p[0]), p[1]);
            return shifted with { Location = level - shifted.SpeedAt(variate) };
        }
    }

    private double Misfit(Gev gev, double lowest, double highest)
    {
        token.ThrowIfCancellationRequested();
        return gev.Shape >= lowest && gev.Shape <= highest ? peaks.Misfit(gev) : double.PositiveInfinity;
    }
}
