using WindStats.Records;

namespace WindStats.Direction;

/// <summary>
/// Puts the test into words. A long record fails on the smallest departure, so the size of each failure decides.
/// The grades are ours: "large" is about what Tuller and Brett found at the stations where the Weibull missed the power most.
/// </summary>
internal static class CircularNormalVerdict
{
    private const double FewestEffective = 30;

    public static (string Verdict, string Reasons) Of(CircularNormalResult test, PlaneMoments moments)
    {
        double distance = Math.Max(test.MaxDifferenceEast, test.MaxDifferenceNorth);
        (bool Holds, int Grade, string Words)[] conditions =
        [
            (
                test.HasZeroMean,
                Grade(test.RelativeOffset, 0.3, 1),
                Prose.Of(
                    $"the mean is not zero (a prevailing wind from the "
                        + $"{Compass.Point(Compass.Direction(moments.MeanX, moments.MeanY))})"
                )
            ),
            (
                test.HasEqualVariance,
                Grade(test.VarianceRatio, 1.4, 3.5),
                Prose.Of(
                    $"the variances are unequal ({(moments.VarianceX > moments.VarianceY ? "east-west" : "north-south")} is "
                        + $"{test.VarianceRatio:0.0#} times the other)"
                )
            ),
            (
                test.IsUncorrelated,
                Grade(Math.Abs(test.Correlation), 0.17, 0.5),
                Prose.Of($"the components are correlated (winds favour the {(test.Correlation > 0 ? "SW-NE" : "NW-SE")} line)")
            ),
            (
                test.IsNormal,
                Grade(distance, 0.05, 0.15),
                Prose.Of($"the components are not normal (off by up to {distance:0.0%})")
            ),
            (
                test.CalmFraction < 0.05,
                Grade(test.CalmFraction, 0.05, 0.15),
                Prose.Of($"{test.CalmFraction:0%} of the record is calm")
            ),
        ];
        var failed = conditions.Where(condition => !condition.Holds).OrderByDescending(condition => condition.Grade).ToList();
        string reasons = string.Join("; ", failed.Select(condition => condition.Words));
        string verdict =
            failed.Count == 0 && test.EffectiveSampleCount < FewestEffective
                ? Prose.Of(
                    $"The record is too short to tell: it is worth only {test.EffectiveSampleCount:0} independent "
                        + $"observations. Test a longer one."
                )
            : failed.Count == 0 ? "A Weibull should suit this wind: all four conditions hold, and there are few calms."
            : failed[0].Grade switch
            {
                0 => $"A Weibull should suit this wind. The departures from a circular pattern are real but small: {reasons}.",
                1 => $"A Weibull is only an approximation here: {reasons}. "
                    + $"Check its power with Measure-WindPowerMoment, and do not rely on it for rare winds.",
                _ => $"Do not rely on a single Weibull here: {reasons}. "
                    + $"Use the records themselves, a fit for each sector, or Get-WindVectorFit -Model Mixture.",
            };
        return (verdict, reasons);
    }

    private static int Grade(double size, double moderate, double large) =>
        size >= large ? 2
        : size >= moderate ? 1
        : 0;
}
