namespace WindStats.Extremes;

/// <summary>Refuses an extreme-value fit that cannot be used, and warns of one that is doubtful.</summary>
internal static class ExtremeFitReview
{
    private const int PeaksForShape = 20;

    public static void Check(ExtremeFit fit, Feedback feedback)
    {
        int n = fit.Peaks.Length;
        if (!(Math.Abs(fit.Shape) < 0.99 * ExtremeLikelihood.ShapeLimit && fit.Curve.Scale > 0))
            throw new WindStatsException(
                Fault.FitFailed,
                $"The {fit.Distribution} fit ran away to a shape of {fit.Shape:0.0#}, which no wind has: "
                    + $"{n} peaks do not settle three parameters. Use -Distribution Gumbel."
            );
        if (!(fit.Location > 0))
            throw new WindStatsException(
                Fault.FitFailed,
                "The storms are too rare to place the annual maximum. Lower -Threshold."
            );
        if (fit.Distribution != ExtremeDistribution.Gumbel && fit.Shape == 0)
            feedback.Warn($"The peaks favour the other type of tail, so the best {fit.Distribution} is its limit, the Gumbel.");
        else if (fit.Shape is < -0.5 or > 0.3)
            feedback.Warn(
                $"A shape of {fit.Shape:0.00} is implausible for wind, and so are the levels that follow from it. "
                    + $"Look for bad peaks, or use -Distribution Gumbel."
            );
        else if (fit.Distribution != ExtremeDistribution.Gumbel && n < PeaksForShape)
            feedback.Warn(
                $"{n} peaks say little about the shape, so rare levels are very uncertain. "
                    + $"Compare with -Distribution Gumbel."
            );
        if (fit.LacksSeasons)
            feedback.Warn(
                "The record is shorter than a year, and the fit takes its storms to go on all year. "
                    + "If it misses the stormy season, every level is too low."
            );
        if (fit.Shape < 0 && double.IsInfinity(fit.Curve.Variate(fit.Peaks[^1])))
            feedback.Warn(
                $"The fit has an upper bound below the highest peak, {fit.Peaks[^1]:0.#} m/s. "
                    + $"Use -Method MaximumLikelihood."
            );
    }
}
