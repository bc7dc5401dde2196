using WindStats.Records;

namespace WindStats.Direction;

/// <summary>
/// Puts the test into words. A long record fails on the smallest departure, so the size of each failure decides.
/// The grades are ours: "large" is about what Tuller and Brett found at the stations where the Weibull missed the power most.
/// </summary>
internal sealed record CircularNormalVerdict(string Verdict, string Reasons)
{
    private const double FewestEffective = 30;

    private enum Grade
    {
        Small,
        Moderate,
        Large,
    }

    public static CircularNormalVerdict Of(CircularNormalResult test, PlaneMoments moments)
    {
        Condition[] conditions =
        [
            ZeroMean(test, moments),
            EqualVariance(test, moments),
            Uncorrelated(test),
            Normal(test),
            FewCalms(test),
        ];
        var failed = conditions.Where(condition => !condition.Holds).OrderByDescending(condition => condition.Grade).ToList();
        if (failed.Count == 0)
            return new(WhenAllHold(test), Reasons: "");

        string reasons = string.Join("; ", failed.Select(condition => condition.Failure));
        return new(WhenSomeFail(worst: failed[0].Grade, reasons), reasons);
    }

    private static string WhenAllHold(CircularNormalResult test)
    {
        if (test.EffectiveSampleCount < FewestEffective)
            return Prose.Of(
                $"The record is too short to tell: it is worth only {test.EffectiveSampleCount:0} independent "
                    + $"observations. Test a longer one."
            );
        return "A Weibull should suit this wind: all four conditions hold, and there are few calms.";
    }

    private static string WhenSomeFail(Grade worst, string reasons) =>
        worst switch
        {
            Grade.Small => "A Weibull should suit this wind. "
                + $"The departures from a circular pattern are real but small: {reasons}.",
            Grade.Moderate => $"A Weibull is only an approximation here: {reasons}. "
                + $"Check its power with Measure-WindPowerMoment, and do not rely on it for rare winds.",
            _ => $"Do not rely on a single Weibull here: {reasons}. "
                + $"Use the records themselves, a fit for each sector, or Get-WindVectorFit -Model Mixture.",
        };

    private static Condition ZeroMean(CircularNormalResult test, PlaneMoments moments)
    {
        string prevailing = Compass.Point(Compass.Direction(moments.MeanX, moments.MeanY));
        return new(
            test.HasZeroMean,
            GradeOf(test.RelativeOffset, moderate: 0.3, large: 1),
            $"the mean is not zero (a prevailing wind from the {prevailing})"
        );
    }

    private static Condition EqualVariance(CircularNormalResult test, PlaneMoments moments)
    {
        string wider = moments.VarianceX > moments.VarianceY ? "east-west" : "north-south";
        return new(
            test.HasEqualVariance,
            GradeOf(test.VarianceRatio, moderate: 1.4, large: 3.5),
            Prose.Of($"the variances are unequal ({wider} is {test.VarianceRatio:0.0#} times the other)")
        );
    }

    private static Condition Uncorrelated(CircularNormalResult test)
    {
        string line = test.Correlation > 0 ? "SW-NE" : "NW-SE";
        return new(
            test.IsUncorrelated,
            GradeOf(Math.Abs(test.Correlation), moderate: 0.17, large: 0.5),
            $"the components are correlated (winds favour the {line} line)"
        );
    }

    private static Condition Normal(CircularNormalResult test)
    {
        double distance = Math.Max(test.MaxDifferenceEast, test.MaxDifferenceNorth);
        return new(
            test.IsNormal,
            GradeOf(distance, moderate: 0.05, large: 0.15),
            Prose.Of($"the components are not normal (off by up to {distance:0.0%})")
        );
    }

    private static Condition FewCalms(CircularNormalResult test) =>
        new(
            test.CalmFraction < 0.05,
            GradeOf(test.CalmFraction, moderate: 0.05, large: 0.15),
            Prose.Of($"{test.CalmFraction:0%} of the record is calm")
        );

    private static Grade GradeOf(double size, double moderate, double large)
    {
        if (size >= large)
            return Grade.Large;
        return size >= moderate ? Grade.Moderate : Grade.Small;
    }

    /// <summary>A condition for a Weibull, with the size of the departure and the words to use if it fails.</summary>
    private sealed record Condition(bool Holds, Grade Grade, string Failure);
}
