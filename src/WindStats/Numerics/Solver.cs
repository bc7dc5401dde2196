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

    public static double Root(Func<double, double> function, double lower, double upper, string what, double accuracy = 1e-13) =>
        Brent.TryFindRoot(function, lower, upper, accuracy, 200, out double root) ? root
        : function(lower) * function(upper) < 0 ? Bisect(function, lower, upper)
        : throw Failure(what);

    /// <summary>The least value between two bounds, which are never probed: a coarse scan, then golden sections.</summary>
    public static (double At, bool IsOnBound) Minimum(Func<double, double> function, double lower, double upper)
    {
        const int Scan = 12;
        double golden = (Math.Sqrt(5) - 1) / 2,
            step = (upper - lower) / Scan;
        int best = Enumerable.Range(1, Scan - 1).MinBy(i => function(lower + (i * step)));
        double a = lower + ((best - 1) * step),
            b = a + (2 * step);
        double left = b - (golden * (b - a)),
            right = a + (golden * (b - a)),
            atLeft = function(left),
            atRight = function(right);
        while (b - a > 1e-9 * step)
        {
            if (atLeft < atRight)
            {
                (b, right, atRight) = (right, left, atLeft);
                atLeft = function(left = b - (golden * (b - a)));
            }
            else
            {
                (a, left, atLeft) = (left, right, atRight);
                atRight = function(right = a + (golden * (b - a)));
            }
        }
        return (left, Math.Min(left - lower, upper - left) < 1e-7 * step);
    }

    /// <summary>
    /// Nelder-Mead over parameters of order one. The function may return infinity outside its domain. The simplex can
    /// stall, so the search restarts from its own answer until that brings no gain.
    /// </summary>
    public static (double[] At, double Value) Minimum(Func<double[], double> function, double[] start, string what)
    {
        const double Wall = 1e30;
        (double[] At, double Value) best = (start, function(start));
        for (int restart = 0; restart < 40; restart++)
        {
            double before = best.Value,
                offset = double.IsFinite(before) ? before - 1 : 0;
            var objective = ObjectiveFunction.Value(point =>
            {
                double[] at = point.ToArray();
                double value = function(at);
                if (value < best.Value || double.IsNaN(best.Value))
                    best = (at, value);
                return double.IsFinite(value) ? value - offset : Wall;
            });
            try
            {
                var steps = Vector<double>.Build.Dense(start.Length, restart % 2 == 0 ? 0.1 : -0.02);
                NelderMeadSimplex.Minimum(objective, Vector<double>.Build.DenseOfArray(best.At), steps, 1e-11, 2000);
            }
            catch (MaximumIterationsException)
            {
                continue;
            }
            if (restart > 0 && before - best.Value < 1e-9)
                return best;
        }
        throw Failure(what);
    }

    private static double Bisect(Func<double, double> function, double lower, double upper)
    {
        bool rises = function(lower) < 0;
        for (double middle; (middle = (lower + upper) / 2) > lower && middle < upper;)
            (lower, upper) = function(middle) < 0 == rises ? (middle, upper) : (lower, middle);
        return upper;
    }
}
