using WindStats.Records;

namespace WindStats.Extremes;

/// <summary>Takes annual maxima or storm peaks from a record.</summary>
internal sealed record PeakSearch
{
    private const int YearsForMaxima = 10,
        StormsPerYear = 4,
        FewestDefaultStorms = 20,
        MostUntimedMaxima = 200;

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
        if (sampling != PeakSampling.Storm && !Gust && HoldsMaxima(sample, areBareNumbers))
            return AsMaxima(sample, areBareNumbers, feedback);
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

    /// <summary>Whether the input is already a list of annual maxima: a few values without times, or one a year.</summary>
    private static bool HoldsMaxima(Sample sample, bool areBareNumbers) =>
        sample.Timeline?.Rows is { } rows
            ? rows.Length > 1 && sample.Whole is null && TimeSteps.Years(rows.Ticks, 1).Count == rows.Length
            : sample.Series is { Rows.Ticks.IsEmpty: true, IsTypicalYear: false } series
                && (areBareNumbers || series.Length <= MostUntimedMaxima);

    /// <summary>Each value as the maximum of a year.</summary>
    private static List<WindPeak> AsMaxima(Sample sample, bool areBareNumbers, Feedback feedback)
    {
        var rows = (sample.Timeline ?? sample.Series!).Rows;
        if (sample.Timeline is null && (!areBareNumbers || rows.Length > MostUntimedMaxima))
            feedback.Warn(
                $"The {Prose.Count(rows.Length, "value")} have no timestamps, "
                    + $"and each was taken as the maximum of one year. "
                    + $"If they are a record of ordinary winds, the result means nothing."
            );
        return
        [
            .. Enumerable
                .Range(0, rows.Length)
                .Select(row =>
                    Peak(sample, rows[row]) with
                    {
                        Year = Row.TimeOf(rows[row].Ticks)?.Year,
                        ObservedYears = rows.Length,
                    }
                ),
        ];
    }

    private List<WindPeak> Annual(Sample sample, Feedback feedback)
    {
        var (rows, watched) = Timeline(sample, "Finding annual maxima");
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
                Peak(sample, rows[Enumerable.Range(year.First, year.End - year.First).MaxBy(row => rows.Speeds[row])]) with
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
        var (rows, watched) = Timeline(sample, "Finding storms");
        double observed = TimeSteps.Observed(watched.Ticks) / TimeSteps.TicksPerYear;
        double threshold = Threshold ?? DefaultThreshold(rows, observed, feedback);
        return
        [
            .. new StormFinder(rows, Separation)
                .Above(threshold)
                .Select(storm =>
                    Peak(sample, rows[storm.Peak]) with
                    {
                        Sampling = PeakSampling.Storm,
                        Threshold = threshold,
                        ObservedYears = observed,
                        IsGust = Gust,
                    }
                ),
        ];
    }

    private static WindPeak Peak(Sample sample, Row row) =>
        new()
        {
            Label = sample.Label,
            SampleCount = sample.Series!.Length,
            Time = Row.TimeOf(row.Ticks),
            Speed = row.Speed,
            Direction = Row.Known(row.Direction),
        };

    /// <summary>
    /// The rows to take peaks from, and those that say when the station was watching: for a sector, all directions.
    /// </summary>
    private (RowBuffer Rows, RowBuffer Watched) Timeline(Sample sample, string purpose) =>
        RowsOf(sample, purpose) is var rows && sample.Whole is null ? (rows, rows) : (rows, RowsOf(sample.Whole.Value, purpose));

    private RowBuffer RowsOf(Sample sample, string purpose)
    {
        if (sample.RequireSeries(purpose).IsTypicalYear)
            throw new WindStatsException(
                Fault.TypicalYear,
                "This is a typical year, put together from ordinary months, so it has no extremes. "
                    + "Use the station's measured record."
            );
        var series = sample.RequireTimeline(purpose);
        if (Gust && (series = series.Where(row => row.Gust >= 0).Map((row, _) => row with { Speed = row.Gust })).Length == 0)
            throw new WindStatsException(
                Fault.NoGusts,
                "These records have no gusts. Leave -Gust out, or see which columns were found with Get-WindFileInfo."
            );

        // Many stations report a gust only when there is one, so the mean speeds say when the station was watching.
        return Gust && series.Length < 0.5 * sample.Series!.Length ? WithQuietSteps(sample) : series.Rows;
    }

    /// <summary>All the rows of each month that has any gust; a step without one counts at its mean speed.</summary>
    private static RowBuffer WithQuietSteps(Sample sample)
    {
        var timeline = sample.Timeline!;
        var months = Enumerable
            .Range(0, timeline.Length)
            .Select(i => timeline.Rows[i])
            .Where(row => row.Gust >= 0)
            .Select(Month)
            .ToHashSet();
        return timeline
            .Where(row => months.Contains(Month(row)))
            .Map((row, _) => row with { Speed = double.MaxNumber(row.Gust, row.Speed) })
            .Rows;

        static (int, int) Month(Row row) => (new DateTime(row.Ticks).Year, new DateTime(row.Ticks).Month);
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
