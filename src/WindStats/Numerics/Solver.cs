using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using MathNet.Numerics.RootFinding;

namespace WindStats.Numerics;

/// <summary>Roots and minima. Each search either converges or throws; none stops silently at an iteration cap.</summary>
internal static class Solver
{
    public static WindStatsException Failure(string what) =>
        new(
            Fault.FitFailed,
            $"The search for {what} did not converge. Look at the data with Test-WindRecord, or try another -Method."
        );

    public static double Root(Func<double, double> function, double lower, double upper, string what, double accuracy = 1e-13)
    {
        if (Brent.TryFindRoot(function, lower, upper, accuracy, 200, out double root))
            return root;
        bool changesSign = function(lower) * function(upper) < 0;
        return changesSign ? Bisect(function, lower, upper) : throw Failure(what);
    }

    /// <summary>The least value between two bounds, which are never probed: a coarse scan, then golden sections.</summary>
    public static (double At, bool IsOnBound) Minimum(Func<double, double> function, double lower, double upper)
    {
        const int Scan = 12;
        double step = (upper - lower) / Scan;
        int best = Enumerable.Range(1, Scan - 1).MinBy(i => function(lower + (i * step)));
        double from = lower + ((best - 1) * step);
        double at = GoldenSections(function, from, from + (2 * step), tolerance: 1e-9 * step);
        bool isOnBound = Math.Min(at - lower, upper - at) < 1e-7 * step;
        return (at, isOnBound);
    }

    /// <summary>
    /// Nelder-Mead over parameters of order one. The function may return infinity outside its domain. The simplex can
    /// stall, so the search restarts from its own answer until that brings no gain.
    /// </summary>
    public static (double[] At, double Value) Minimum(Func<double[], double> function, double[] start, string what)
    {
        var best = new BestPoint(function, start);
        for (int restart = 0; restart < 40; restart++)
        {
            double before = best.Value;
            bool converged = TrySimplex(best, firstStep: restart % 2 == 0 ? 0.1 : -0.02);
            if (converged && restart > 0 && before - best.Value < 1e-9)
                return (best.At, best.Value);
        }
        throw Failure(what);
    }

    /// <summary>One run of Nelder-Mead from the best point so far; false where it ran out of iterations.</summary>
    private static bool TrySimplex(BestPoint best, double firstStep)
    {
        const double Wall = 1e30;
        double offset = double.IsFinite(best.Value) ? best.Value - 1 : 0;
        var objective = ObjectiveFunction.Value(point =>
        {
            double value = best.Probe(point.ToArray());
            return double.IsFinite(value) ? value - offset : Wall;
        });
        try
        {
            var steps = Vector<double>.Build.Dense(best.At.Length, firstStep);
            NelderMeadSimplex.Minimum(objective, Vector<double>.Build.DenseOfArray(best.At), steps, 1e-11, 2000);
            return true;
        }
        catch (MaximumIterationsException)
        {
            return false;
        }
    }

    /// <summary>Narrows a bracket around a minimum. Each step keeps one of its two inner points, so it costs one probe.</summary>
    private static double GoldenSections(Func<double, double> function, double lower, double upper, double tolerance)
    {
        double golden = (Math.Sqrt(5) - 1) / 2;
        double left = upper - (golden * (upper - lower));
        double right = lower + (golden * (upper - lower));
        double atLeft = function(left);
        double atRight = function(right);
        while (upper - lower > tolerance)
        {
            if (atLeft < atRight)
            {
                upper = right;
                right = left;
                atRight = atLeft;
                left = upper - (golden * (upper - lower));
                atLeft = function(left);
            }
            else
            {
                lower = left;
                left = right;
                atLeft = atRight;
                right = lower + (golden * (upper - lower));
                atRight = function(right);
            }
        }
        return left;
    }

    /// <summary>Halves the bracket until no number is left between its ends.</summary>
    private static double Bisect(Func<double, double> function, double lower, double upper)
    {
        bool isNegativeAtLower = function(lower) < 0;
        double middle = (lower + upper) / 2;
        while (middle > lower && middle < upper)
        {
            bool isNegative = function(middle) < 0;
            if (isNegative == isNegativeAtLower)
                lower = middle;
            else
                upper = middle;
            middle = (lower + upper) / 2;
        }
        return upper;
    }

    /// <summary>The lowest point of a function among all that were probed.</summary>
    private sealed class BestPoint(Func<double[], double> function, double[] start)
    {
        public double[] At { get; private set; } = start;

        public double Value { get; private set; } = function(start);

        public double Probe(double[] at)
        {
            double value = function(at);
            if (value < Value || double.IsNaN(Value))
            {
                At = at;
                Value = value;
            }
            return value;
        }
    }
}
