using WindStats.Records;

namespace WindStats.Extremes;

/// <summary>Takes annual maxima or storm peaks from a record.</summary>
internal sealed record PeakSearch
{
    private const int YearsForMaxima = 10,
        StormsPerYear = 4,
        FewestDefaultStorms = 20;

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
        if (sampling != PeakSampling.Storm && !Gust && ListedMaxima.AreIn(sample, areBareNumbers))
            return ListedMaxima.Of(sample, areBareNumbers, feedback);
        if (sampling is null && Annual(sample, feedback.Quiet).Count is var years and < YearsForMaxima)
        {
            feedback.Warn(
                $"The record is short: it has {Prose.Count(years, "usable year")}, "
                    + $"and annual maxima need {YearsForMaxima}. The fit uses storms instead, and its rare levels are uncertain."
            );
            return Storm(sample, feedback);
        }
        return sampling == PeakSampling.Storm ? Storm(sample, feedback) : Annual(sample, feedback);
    }

    private List<WindPeak> Annual(Sample sample, Feedback feedback)
    {
        var (rows, watched) = PeakTimeline.Of(sample, Gust, "Finding annual maxima");
        var years = TimeSteps.Years(watched.Ticks, YearStartMonth);
        var covered = years.Where(year => year.Coverage >= MinimumCoverage).Select(year => year.Year).ToHashSet();
        var usable = TimeSteps.Years(rows.Ticks, YearStartMonth).FindAll(year => covered.Contains(year.Year));
        double observed = TimeSteps.Observed(watched.Ticks) / TimeSteps.TicksPerYear;
        var leftOut = Enumerable
            .Range(years[0].Year, years[^1].Year - years[0].Year + 1)
            .Except(usable.Select(year => year.Year))
            .ToList();
        if (leftOut.Count > 0)
            feedback.Warn(
                $"Left out {Prose.Count(leftOut.Count, "year")} with under {MinimumCoverage:0%} of the time steps (see "
                    + $"-MinimumCoverage): {Prose.List(leftOut)}."
            );
        return
        [
            .. usable.Select(year =>
                WindPeak.At(sample, rows[Enumerable.Range(year.First, year.End - year.First).MaxBy(row => rows.Speeds[row])]) with
                {
                    Year = year.Year,
                    ObservedYears = observed,
                    IsGust = Gust,
                }
            ),
        ];
    }

    private List<WindPeak> Storm(Sample sample, Feedback feedback)
    {
        var (rows, watched) = PeakTimeline.Of(sample, Gust, "Finding storms");
        double observed = TimeSteps.Observed(watched.Ticks) / TimeSteps.TicksPerYear;
        double threshold = Threshold ?? DefaultThreshold(rows, observed, feedback);
        return
        [
            .. new StormFinder(rows, Separation)
                .Above(threshold)
                .Select(storm =>
                    WindPeak.At(sample, rows[storm.Peak]) with
                    {
                        Sampling = PeakSampling.Storm,
                        Threshold = threshold,
                        ObservedYears = observed,
                        IsGust = Gust,
                    }
                ),
        ];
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
        var search = new StormFinder(rows, Separation);
        foreach (var (edge, _) in table.TrialEdges(0.75))
        {
            feedback.Token.ThrowIfCancellationRequested();
            trials.Add((edge, search.Above(edge).Count));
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
