using WindStats.Direction;
using WindStats.Distributions;
using WindStats.Energy;
using WindStats.Extremes;
using WindStats.Records;
using WindStats.Weibull;

namespace WindStats.Reports;

/// <summary>
/// Every default analysis of one station and height. Plots and the report draw on it, and each part runs at most once.
/// </summary>
internal sealed class SiteAnalysis
{
    public static readonly double[] Periods = [1.5, 2, 3, 5, 10, 20, 30, 50, 70, 100, 150, 200];

    private readonly Sample? _sample;
    private readonly Feedback _feedback;

    public SiteAnalysis(SiteLabel label, Sample? sample, SiteSettings settings, Feedback feedback)
    {
        (Label, _sample, Settings, _feedback) = (label, sample, settings, feedback);
        var bootstrap = new Bootstrap(settings.Confidence, settings.Seed);

        Summary = Part(_ => WindSummary.Of(Sample));
        Findings = Part(f => WindFinding.In(Sample.RequireSeries("Checking the data"), f));
        Profile = Part(_ => WindProfile.Of(Sample));
        Fit = Part(f => Given<WeibullFit>().FirstOrDefault() ?? WeibullFitter.Fit(Sample, new(), f));
        Interval = Part(f => WeibullFitter.WithInterval(Fit.Value, bootstrap, f));
        Comparison = Part(f => new WeibullComparison().Run(Sample, f));
        Power = Part(f => WindPowerMoment.Of(new(Fit.Value), 3, settings.Air, null, f));
        CircularNormal = Part(f => new CircularNormalTest().Run(Sample, f));
        Rose = Part(_ => (Sample.Frequency ?? WindFrequency.Of(Sample, 1, settings.Sectors)).RequireDirections());
        SectorFits = Part(_ =>
            SectorsOf(Sample).Select(sector => (sector, Part(f => WeibullFitter.Fit(sector, new(), f.Quiet)).Result)).ToList()
        );
        Contours = Part(_ => WindContour.Of(Sample, WindContour.DefaultProbabilities, Math.Max(settings.Sectors, 16)));
        Vectors = Part(f => VectorHistograms.Of(Sample, f));
        VectorFits = Part(f =>
            Given<WindVectorFit>() is { Count: > 0 } given
                ? given
                :
                [
                    VectorFitter.Fit(Sample, VectorModel.OffsetNormal, null, f),
                    VectorFitter.Fit(Sample, VectorModel.Mixture, null, f),
                ]
        );
        Threshold = Part(f => Given<ExtremeThreshold>().FirstOrDefault() ?? new ThresholdSearch().Run(Sample, Fit.Value, f));
        Extremes = Part(f =>
            Given<ExtremeFit>().FirstOrDefault()
            ?? new ExtremeFitter().Fit(
                new PeakSearch().Run(
                    Sample.Timeline is null ? new(Sample.RequireTimeline("Finding peaks")) : Sample,
                    null,
                    areBareNumbers: false,
                    f
                ),
                f
            )
        );
        Levels = Part(f =>
        {
            ReturnLevel.WarnBeyondRecord(Extremes.Value, 50, f);
            return ReturnLevel.Of(Extremes.Value, Periods, settings.Confidence, settings.Seed, f.Quiet);
        });
        Energy = Part(f =>
        {
            WindBasis.WarnOfSeasonalBias([Sample], f);
            var yield = new YieldEstimator(settings.Air, Bootstrap: Interval.Result is null ? null : bootstrap);
            return settings.PowerCurves.SelectMany(curve => yield.Of([new(Sample)], curve, f)).ToList();
        });
    }

    public SiteLabel Label { get; }

    public SiteSettings Settings { get; }

    public Sample Sample =>
        _sample
        ?? throw new WindStatsException(
            Fault.NoObservations,
            "This needs observations, and the input holds none. Pipe in the records, and give the fit with -Fit."
        );

    /// <summary>The distributions to draw over the observed speeds.</summary>
    public List<SpeedDistribution> Distributions => Given<SpeedDistribution>() is { Count: > 0 } given ? given : [Fit.Value];

    public LazyAnalysis<WindSummary> Summary { get; }
    public LazyAnalysis<List<WindFinding>> Findings { get; }
    public LazyAnalysis<WindProfile> Profile { get; }
    public LazyAnalysis<WeibullFit> Fit { get; }
    public LazyAnalysis<WeibullFit> Interval { get; }
    public LazyAnalysis<List<WeibullFit>> Comparison { get; }
    public LazyAnalysis<WindPowerMoment> Power { get; }
    public LazyAnalysis<CircularNormalResult> CircularNormal { get; }
    public LazyAnalysis<WindFrequency> Rose { get; }
    public LazyAnalysis<List<(Sample Sector, WeibullFit? Fit)>> SectorFits { get; }
    public LazyAnalysis<List<WindContour>> Contours { get; }
    public LazyAnalysis<VectorHistograms> Vectors { get; }
    public LazyAnalysis<List<WindVectorFit>> VectorFits { get; }
    public LazyAnalysis<ExtremeThreshold> Threshold { get; }
    public LazyAnalysis<ExtremeFit> Extremes { get; }
    public LazyAnalysis<List<ReturnLevel>> Levels { get; }
    public LazyAnalysis<List<WindEnergy>> Energy { get; }

    public LazyAnalysis<T> Part<T>(Func<Feedback, T> analyse)
        where T : class => new(analyse, _feedback);

    private List<T> Given<T>() => [.. Settings.Fits.OfType<T>()];

    private List<Sample> SectorsOf(Sample sample)
    {
        var collector = new SampleCollector(
            new() { By = [WindGroup.Sector], SectorCount = Settings.Sectors },
            Settings.CalmThreshold
        );
        if (sample.Frequency is { } table)
            collector.Add(table with { Group = null });
        else
            collector.Add(sample.RequireSeries("A table of sectors"));
        return collector.Sites.Single().Split(_feedback.Quiet);
    }
}
