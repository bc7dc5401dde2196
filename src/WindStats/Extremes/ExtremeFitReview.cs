namespace WindStats.Extremes;

/// <summary>Refuses an extreme-value fit that cannot be used, and warns of one that is doubtful.</summary>
internal static class ExtremeFitReview
{
    private const int PeaksForShape = 20;

    public static void Check(ExtremeFit fit, Feedback feedback)
    {
        RequireUsable(fit);
        WarnOfShape(fit, feedback);
        if (fit.LacksSeasons)
            feedback.Warn(
                "The record is shorter than a year, and the fit takes its storms to go on all year. "
                    + "If it misses the stormy season, every level is too low."
            );
        bool endsBelowHighestPeak = fit.Shape < 0 && double.IsInfinity(fit.Curve.Variate(fit.Peaks[^1]));
        if (endsBelowHighestPeak)
            feedback.Warn(
                $"The fit has an upper bound below the highest peak, {fit.Peaks[^1]:0.#} m/s. "
                    + $"Use -Method MaximumLikelihood."
            );
    }

    private static void RequireUsable(ExtremeFit fit)
    {
        bool hasSettled = Math.Abs(fit.Shape) < 0.99 * ExtremeLikelihood.ShapeLimit && fit.Curve.Scale > 0;
        if (!hasSettled)
            throw new WindStatsException(
                Fault.FitFailed,
                $"The {fit.Distribution} fit ran away to a shape of {fit.Shape:0.0#}, which no wind has: "
                    + $"{fit.Peaks.Length} peaks do not settle three parameters. Use -Distribution Gumbel."
            );
        if (!(fit.Location > 0))
            throw new WindStatsException(
                Fault.FitFailed,
                "The storms are too rare to place the annual maximum. Lower -Threshold."
            );
    }

    private static void WarnOfShape(ExtremeFit fit, Feedback feedback)
    {
        bool hasFreeShape = fit.Distribution != ExtremeDistribution.Gumbel;
        if (hasFreeShape && fit.Shape == 0)
            feedback.Warn($"The peaks favour the other type of tail, so the best {fit.Distribution} is its limit, the Gumbel.");
        else if (fit.Shape is < -0.5 or > 0.3)
            feedback.Warn(
                $"A shape of {fit.Shape:0.00} is implausible for wind, and so are the levels that follow from it. "
                    + $"Look for bad peaks, or use -Distribution Gumbel."
            );
        else if (hasFreeShape && fit.Peaks.Length < PeaksForShape)
            feedback.Warn(
                $"{fit.Peaks.Length} peaks say little about the shape, so rare levels are very uncertain. "
                    + $"Compare with -Distribution Gumbel."
            );
    }
}
