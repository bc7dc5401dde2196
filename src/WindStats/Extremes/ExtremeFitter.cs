namespace WindStats.Extremes;

/// <summary>From a record or its peaks to a finished extreme-value fit. What is null follows the documented defaults.</summary>
internal sealed record ExtremeFitter(ExtremeDistribution? Distribution = null, ExtremeMethod? Method = null, double Exponent = 2)
{
    private const int FewestMaxima = 5,
        FewestStorms = 10,
        PeaksForShape = 20;

    public bool NeedsStorms => Distribution == ExtremeDistribution.Pareto || Method == ExtremeMethod.Ximis;

    public static ExtremeMethod[] MethodsOf(ExtremeDistribution distribution) =>
        distribution switch
        {
            ExtremeDistribution.Gumbel => Enum.GetValues<ExtremeMethod>(),
            ExtremeDistribution.Pareto => [ExtremeMethod.MaximumLikelihood, ExtremeMethod.Moments, ExtremeMethod.LMoments],
            ExtremeDistribution.Gev => [ExtremeMethod.MaximumLikelihood, ExtremeMethod.LMoments],
            _ => [ExtremeMethod.MaximumLikelihood],
        };

    public static Gev Estimate(
        PeakSample peaks,
        ExtremeDistribution distribution,
        ExtremeMethod method,
        double exponent,
        CancellationToken token
    ) =>
        method switch
        {
            ExtremeMethod.Moments => ExtremeEstimators.Moments(peaks, hasShape: distribution != ExtremeDistribution.Gumbel),
            ExtremeMethod.LMoments => ExtremeEstimators.LMoments(peaks, hasShape: distribution != ExtremeDistribution.Gumbel),
            ExtremeMethod.Ximis => ExtremeEstimators.Ximis(peaks, exponent),
            _ => new ExtremeLikelihood(peaks, distribution, token).Fit(),
        };

    public void Validate()
    {
        if (Distribution is { } distribution && Method is { } method && !MethodsOf(distribution).Contains(method))
            throw new WindStatsException(
                Fault.MethodNotAvailable,
                $"{distribution} cannot use {method}. Choose a -Method from: {Prose.List(MethodsOf(distribution))}."
            );
    }

    public ExtremeFit Fit(IReadOnlyList<WindPeak> peaks, Feedback feedback)
    {
        Validate();
        var sample = SampleOf(peaks);
        var distribution = Distribution ?? ExtremeDistribution.Gumbel;
        var method = Method
            ?? (Distribution is null && sample.Threshold is not null ? ExtremeMethod.Ximis : ExtremeMethod.MaximumLikelihood);
        var curve = Estimate(sample, distribution, method, Exponent, feedback.Token);
        int n = sample.Speeds.Length,
            parameters = distribution == ExtremeDistribution.Gumbel ? 2 : 3;
        double? likelihood = method == ExtremeMethod.MaximumLikelihood ? -sample.Misfit(curve) : null;
        var fit = new ExtremeFit
        {
            Label = peaks[0].Label,
            SampleCount = n,
            Distribution = distribution,
            Method = method,
            Sampling = peaks[0].Sampling,
            Exponent = method == ExtremeMethod.Ximis ? Exponent : null,
            Threshold = sample.Threshold,
            ObservedYears = sample.Years,
            IsGust = peaks[0].IsGust,
            LogLikelihood = likelihood,
            Aic = (2.0 * parameters * n / (n - parameters - 1)) - (2 * likelihood),
            Curve = curve,
            Peaks = sample.Speeds,
        };
        Review(fit, feedback);
        return fit;
    }

    private static void Review(ExtremeFit fit, Feedback feedback)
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

    private PeakSample SampleOf(IReadOnlyList<WindPeak> peaks)
    {
        bool areStorms = peaks.Count > 0 ? peaks[0].Sampling == PeakSampling.Storm : NeedsStorms;
        if (
            peaks.DistinctBy(peak => (peak.Sampling, peak.Threshold, peak.IsGust, areStorms ? peak.ObservedYears : 0)).Count() > 1
        )
            throw new WindStatsException(
                Fault.InvalidArgument,
                "These peaks come from different searches, so they are not one sample. "
                    + "Take them from one call of Get-WindPeak."
            );
        if (NeedsStorms && !areStorms)
            throw new WindStatsException(
                Fault.MethodNotAvailable,
                "Pareto and Ximis need storm peaks, and these are annual maxima. "
                    + "Pipe in the records, or use Get-WindPeak -Sampling Storm."
            );
        double[] speeds = [.. peaks.Select(peak => peak.Speed).Order()];
        if (speeds.Length < (areStorms ? FewestStorms : FewestMaxima) || speeds.Distinct().Count() < 3)
        {
            throw new WindStatsException(
                Fault.TooFewPeaks,
                $"Found {Prose.Count(speeds.Length, "peak")} with "
                    + $"{Prose.Count(speeds.Distinct().Count(), "distinct speed")}. "
                    + $"A fit needs at least {FewestMaxima} annual maxima or {FewestStorms} storms, with 3 distinct speeds. "
                    + $"Give a longer record, or take storms with a lower -Threshold."
            );
        }
        return new(speeds, peaks[0].Threshold, peaks[0].ObservedYears ?? speeds.Length);
    }
}
