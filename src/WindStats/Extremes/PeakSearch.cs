using WindStats.Records;

namespace WindStats.Extremes;

/// <summary>Takes annual maxima or storm peaks from a record.</summary>
internal sealed record PeakSearch
{
    private const int YearsForMaxima = 10;
    private const int StormsPerYear = 4;
    private const int FewestDefaultStorms = 20;

    public double? Threshold { get; init; }

    public TimeSpan Separation { get; init; } = StormFinder.DefaultSeparation;

    public double MinimumCoverage { get; init; } = 0.8;

    public int YearStartMonth { get; init; } = 1;

    public bool Gust { get; init; }

    /// <summary>
    /// The peaks of a record. With no sampling given: annual maxima where there are ten usable years, and otherwise storms.
    /// </summary>
    public List<WindPeak> Run(Sample sample, PeakSampling? sampling, bool areBareNumbers, Feedback feedback)
    {
        if (sampling == PeakSampling.Storm)
            return StormPeaks(sample, feedback);
        if (!Gust && ListedMaxima.AreIn(sample, areBareNumbers))
            return ListedMaxima.Of(sample, areBareNumbers, feedback);
        if (sampling is not null)
            return AnnualMaxima(sample, feedback);

        int usableYears = AnnualMaxima(sample, feedback.Quiet).Count;
        if (usableYears >= YearsForMaxima)
            return AnnualMaxima(sample, feedback);
        feedback.Warn(
            $"The record is short: it has {Prose.Count(usableYears, "usable year")}, "
                + $"and annual maxima need {YearsForMaxima}. The fit uses storms instead, and its rare levels are uncertain."
        );
        return StormPeaks(sample, feedback);
    }

    private List<WindPeak> AnnualMaxima(Sample sample, Feedback feedback)
    {
        var timeline = PeakTimeline.Of(sample, Gust, "Finding annual maxima");
        var rows = timeline.Rows;
        double observedYears = timeline.ObservedYears();
        return [.. UsableYears(timeline, feedback).Select(MaximumOf)];

        WindPeak MaximumOf(ObservedYear year)
        {
            int highest = Enumerable.Range(year.First, year.End - year.First).MaxBy(row => rows.Speeds[row]);
            return WindPeak.At(sample, rows[highest]) with { Year = year.Year, ObservedYears = observedYears, IsGust = Gust };
        }
    }

    /// <summary>The years that have rows and were watched for long enough. The others are named in a warning.</summary>
    private List<ObservedYear> UsableYears(PeakTimeline timeline, Feedback feedback)
    {
        var watched = TimeSteps.Years(timeline.Watched.Ticks, YearStartMonth);
        var covered = watched.Where(year => year.Coverage >= MinimumCoverage).Select(year => year.Year).ToHashSet();
        var usable = TimeSteps.Years(timeline.Rows.Ticks, YearStartMonth).FindAll(year => covered.Contains(year.Year));

        var allYears = Enumerable.Range(watched[0].Year, watched[^1].Year - watched[0].Year + 1);
        var leftOut = allYears.Except(usable.Select(year => year.Year)).ToList();
        if (leftOut.Count > 0)
            feedback.Warn(
                $"Left out {Prose.Count(leftOut.Count, "year")} with under {MinimumCoverage:0%} of the time steps (see "
                    + $"-MinimumCoverage): {Prose.List(leftOut)}."
            );
        return usable;
    }

    private List<WindPeak> StormPeaks(Sample sample, Feedback feedback)
    {
        var timeline = PeakTimeline.Of(sample, Gust, "Finding storms");
        var rows = timeline.Rows;
        double observedYears = timeline.ObservedYears();
        double threshold = Threshold ?? DefaultThreshold(rows, observedYears, feedback);
        var storms = new StormFinder(rows, Separation).Above(threshold);
        return [.. storms.Select(PeakOf)];

        WindPeak PeakOf(Storm storm) =>
            WindPeak.At(sample, rows[storm.Peak]) with
            {
                Sampling = PeakSampling.Storm,
                Threshold = threshold,
                ObservedYears = observedYears,
                IsGust = Gust,
            };
    }

    /// <summary>
    /// The highest class edge that gives four storms a year and twenty in all; failing that, the one that gives most.
    /// </summary>
    private double DefaultThreshold(RowBuffer rows, double years, Feedback feedback)
    {
        var table = SpeedTable.Of(rows.Speeds);
        table.RequireSpread();
        double wanted = Math.Max(FewestDefaultStorms, StormsPerYear * years);
        List<(double Edge, int Storms)> trials = [];
        var finder = new StormFinder(rows, Separation);
        foreach (var (edge, _) in table.TrialEdges(0.75))
        {
            feedback.Token.ThrowIfCancellationRequested();
            trials.Add((edge, finder.Above(edge).Count));
        }
        var (threshold, storms) = trials
            .DefaultIfEmpty((Edge: table.Maximum, Storms: 0))
            .MaxBy(trial => (Math.Min(trial.Storms, wanted), trial.Edge));
        feedback.Warn(
            $"With no threshold given, storms were taken above {threshold:0.##} m/s, which gives {storms} of them. "
                + $"Set another with -Threshold."
        );
        return threshold;
    }
}
