using System.Numerics.Tensors;
using WindStats.Numerics;

namespace WindStats.Direction;

/// <summary>
/// Fits wind regimes by expectation-maximisation. It adds one regime at a time, by splitting whichever gains most, so it
/// needs no random start and turns with the data.
/// </summary>
internal sealed class MixtureFitter(VelocityCells cells, double effectiveCount, Feedback feedback)
{
    public const int MostRegimes = 8;

    private const int TrialSteps = 25;
    private const int MostSteps = 5000;

    // In nats for each observation: far below anything that BIC or a moment can tell apart.
    private const double Settled = 1e-7;

    public static int Parameters(int regimes) => (6 * regimes) - 1;

    public static double Bic(double meanLogLikelihood, int parameters, double count) =>
        (parameters * Math.Log(count)) - (2 * count * meanLogLikelihood);

    public static double LogLikelihood(WindRegime[] regimes, VelocityCells cells) => Expect(regimes, cells).LogLikelihood;

    public WindRegime[] Fit(WindRegime single, int? wanted)
    {
        WindRegime[] best = [single];
        WindRegime[] current = best;
        for (int count = 2; count <= (wanted ?? MostRegimes); count++)
        {
            feedback.Progress("Fitting wind regimes", (count - 1.0) / (wanted ?? MostRegimes));
            (current, bool settled) = Improve(BestSplit(current), MostSteps);
            if (wanted is not null || Score(current) < Score(best))
            {
                best = current;
                bool mayBeTheAnswer = wanted is null || count == wanted;
                if (!settled && mayBeTheAnswer)
                    feedback.Warn(
                        $"The fit of {count} regimes was still changing after {MostSteps} steps. Try fewer -Components."
                    );
            }
            else if (count > best.Length + 1)
            {
                // Two more regimes in a row have brought no gain.
                break;
            }
        }
        return best;
    }

    /// <summary>Each regime in turn, cut in two along and then across its long axis.</summary>
    private static IEnumerable<WindRegime[]> Splits(WindRegime[] regimes)
    {
        foreach (var regime in regimes)
        {
            var (angle, major, minor) = regime.Moments.Axes;
            var others = regimes.Where(other => !ReferenceEquals(other, regime));
            yield return [.. others, .. Halves(regime, angle, major, minor)];
            yield return [.. others, .. Halves(regime, angle + (Math.PI / 2), minor, major)];
        }
    }

    /// <summary>Two regimes to either side along an axis, which together keep the mean and the variances.</summary>
    private static IEnumerable<WindRegime> Halves(WindRegime regime, double angle, double along, double across)
    {
        double shift = 0.7 * Math.Sqrt(along);
        foreach (double side in (double[])[-shift, shift])
        {
            double east = regime.MeanEast + (side * Math.Cos(angle));
            double north = regime.MeanNorth + (side * Math.Sin(angle));
            yield return new(regime.Weight / 2, PlaneMoments.FromAxes(east, north, angle, along - (shift * shift), across));
        }
    }

    /// <summary>The part of each cell's weight that each regime accounts for.</summary>
    private static (double[][] Parts, double LogLikelihood) Expect(WindRegime[] regimes, VelocityCells cells)
    {
        int n = cells.Weights.Length;
        double[] highest = new double[n];
        double[] sum = new double[n];
        highest.AsSpan().Fill(double.NegativeInfinity);
        double[][] parts = [.. regimes.Select(regime => LogDensities(regime, cells))];
        foreach (double[] part in parts)
            TensorPrimitives.Max(highest, part, highest);

        // Each cell's densities are taken relative to its highest, so that they cannot all underflow.
        foreach (double[] part in parts)
        {
            TensorPrimitives.Subtract(part, highest, part);
            TensorPrimitives.Max(part, -200, part);
            TensorPrimitives.Exp(part, part);
            TensorPrimitives.Add(sum, part, sum);
        }
        double likelihood =
            TensorPrimitives.Dot<double>(cells.Weights, highest)
            + TensorPrimitives.Dot<double>(cells.Weights, ArrayMath.Log(sum));
        TensorPrimitives.Divide(cells.Weights, sum, sum);
        Array.ForEach(parts, part => TensorPrimitives.Multiply(part, sum, part));
        return (parts, likelihood);
    }

    /// <summary>The logarithm of a regime's weighted density at each cell.</summary>
    private static double[] LogDensities(WindRegime regime, VelocityCells cells)
    {
        var m = regime.Moments;
        double[] logs = new double[cells.Weights.Length];
        double level = Math.Log(regime.Weight / (2 * Math.PI * Math.Sqrt(m.Determinant)));
        double half = 0.5 / m.Determinant;
        for (int i = 0; i < logs.Length; i++)
        {
            double x = cells.East[i] - m.MeanX;
            double y = cells.North[i] - m.MeanY;
            logs[i] = level - (half * ((x * x * m.VarianceY) - (2 * x * y * m.Covariance) + (y * y * m.VarianceX)));
        }
        return logs;
    }

    /// <summary>The split that fits best after a few trial steps.</summary>
    private WindRegime[] BestSplit(WindRegime[] regimes)
    {
        var trials = Splits(regimes).ToArray();
        Parallel.For(0, trials.Length, feedback.Parallel, i => trials[i] = Improve(trials[i], TrialSteps).Regimes);
        return trials.MaxBy(trial => Math.Round(LogLikelihood(trial, cells), 10))!;
    }

    private double Score(WindRegime[] regimes) => Bic(LogLikelihood(regimes, cells), Parameters(regimes.Length), effectiveCount);

    private (WindRegime[] Regimes, bool Settled) Improve(WindRegime[] regimes, int steps)
    {
        double before = double.NegativeInfinity;
        for (int step = 0; step < steps; step++)
        {
            feedback.Token.ThrowIfCancellationRequested();
            var (parts, likelihood) = Expect(regimes, cells);
            if (Math.Abs(likelihood - before) < Settled)
                return (regimes, true);
            regimes = [.. parts.Select(Maximise)];
            before = likelihood;
        }
        return (regimes, false);
    }

    private WindRegime Maximise(double[] part)
    {
        double weight = TensorPrimitives.Sum<double>(part);
        double x = TensorPrimitives.Dot<double>(part, cells.East) / weight;
        double y = TensorPrimitives.Dot<double>(part, cells.North) / weight;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int i = 0; i < part.Length; i++)
        {
            double dx = cells.East[i] - x;
            double dy = cells.North[i] - y;
            xx += part[i] * dx * dx;
            yy += part[i] * dy * dy;
            xy += part[i] * dx * dy;
        }

        // A regime narrower than the rounding would fit the grid of recorded values, not the wind.
        double floor = Math.Pow(0.6 * Math.Max(cells.SpeedStep, double.Hypot(x, y) * cells.AngleStep), 2);
        var (angle, major, minor) = new PlaneMoments(x, y, xx / weight, yy / weight, xy / weight).Axes;
        return new(weight, PlaneMoments.FromAxes(x, y, angle, Math.Max(major, floor), Math.Max(minor, floor)));
    }
}
