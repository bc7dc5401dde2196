using MathNet.Numerics.Distributions;

namespace WindStats.Extremes;

/// <summary>Every family on one set of peaks. Only likelihoods of that same set are ranked.</summary>
internal static class ExtremeComparison
{
    public static List<ExtremeFit> Of(
        IReadOnlyList<WindPeak> peaks,
        ExtremeDistribution[]? distributions,
        ExtremeMethod[]? methods,
        double exponent,
        Feedback feedback
    )
    {
        peaks = PossibleMaxima.Among(peaks, feedback);
        var gumbel = new ExtremeFitter(ExtremeDistribution.Gumbel, ExtremeMethod.MaximumLikelihood).Fit(peaks, feedback);
        var candidates = (distributions ?? Enum.GetValues<ExtremeDistribution>())
            .Distinct()
            .SelectMany(
                family => ExtremeFitter.MethodsOf(family).Intersect(methods ?? [ExtremeMethod.MaximumLikelihood]),
                (family, method) => new ExtremeFitter(family, method, exponent)
            )
            .Where(fitter => gumbel.Sampling == PeakSampling.Storm || !fitter.NeedsStorms)
            .ToList();
        if (candidates.Count == 0)
            throw new WindStatsException(
                Fault.MethodNotAvailable,
                "None of these distributions can use these methods on these peaks. Leave -Distribution or -Method out."
            );

        string verdict = Verdict(gumbel, Try(new(ExtremeDistribution.Gev), feedback.Quiet));
        var fits = candidates
            .Select(fitter => Try(fitter, feedback))
            .OfType<ExtremeFit>()
            .OrderBy(fit => Math.Round(fit.Aic ?? double.MaxValue, 5));
        return [.. fits.Select((fit, place) => fit with { Place = fit.Aic is null ? null : place + 1, Verdict = verdict })];

        // The two one-sided families repeat the Gumbel or the GEV, so their warnings would too.
        ExtremeFit? Try(ExtremeFitter fitter, Feedback listener)
        {
            try
            {
                bool isOneSided = fitter.Distribution is ExtremeDistribution.Frechet or ExtremeDistribution.ReverseWeibull;
                return fitter.Fit(peaks, isOneSided ? listener.Quiet : listener.About($"{fitter.Distribution}"));
            }
            catch (WindStatsException failure) when (failure.Fault == Fault.FitFailed)
            {
                listener.Warn($"{fitter.Distribution} {fitter.Method} was left out. {failure.Message}");
                return null;
            }
        }
    }

    /// <summary>The likelihood-ratio test of the Gumbel within the GEV.</summary>
    private static string Verdict(ExtremeFit gumbel, ExtremeFit? free)
    {
        if (free is null)
            return "The peaks are too few to show the type of tail. Use the Gumbel.";
        double p = 1 - ChiSquared.CDF(1, Math.Max(0, 2 * (free.LogLikelihood!.Value - gumbel.LogLikelihood!.Value)));
        string pValue = p < 0.001 ? "< 0.001" : Prose.Of($"= {p:0.000}");
        string evidence = Prose.Of($"(shape {free.Shape:0.00}, p {pValue})");
        if (p >= 0.05)
            return $"The peaks are consistent with a Gumbel tail {evidence}.";
        if (free.Shape > 0)
            return $"The peaks support a heavy, Frechet tail {evidence}. Check for bad peaks or a second kind of storm.";
        return $"The peaks support a bounded, reverse Weibull tail {evidence}. The Gumbel is the cautious choice.";
    }
}
