using WindStats.Extremes;
using WindStats.Records;

namespace WindStats.Commands;

/// <summary>The peaks that a cmdlet works on: those found in each record, or those that were piped in.</summary>
internal sealed record PeakSource(PeakCmdlet Cmdlet, PeakSearch Search, StormThreshold Threshold, PeakSampling? Sampling)
{
    private static readonly string[] SearchParameters =
    [
        nameof(PeakCmdlet.Threshold),
        nameof(PeakCmdlet.Separation),
        nameof(PeakCmdlet.MinimumCoverage),
        nameof(PeakCmdlet.YearStartMonth),
        nameof(PeakCmdlet.Gust),
    ];

    public static Takes RecordsOrPeaks { get; } =
        new("records, a series, peaks from Get-WindPeak or annual maxima as numbers") { Results = result => result is WindPeak };

    /// <summary>Runs the work on the peaks of each station, height and group.</summary>
    public void ForEachSet(CollectedInput input, Action<IReadOnlyList<WindPeak>, Feedback> work)
    {
        if (input.Results.Count > 0 && Array.Find(SearchParameters, Cmdlet.IsGiven) is { } name)
            throw WindCmdlet.Invalid($"-{name} says which peaks to take, and these are peaks already. Give it to Get-WindPeak.");
        input.ForEachSample((sample, feedback) => work(Find(sample, input.HasOnlyNumbers, feedback), feedback));
        foreach (var peaks in input.Results.OfType<WindPeak>().GroupBy(peak => peak.Label))
            Cmdlet.Reporter.Attempt(peaks.Key, feedback => work([.. peaks], feedback));
    }

    private List<WindPeak> Find(Sample sample, bool areBareNumbers, Feedback feedback) =>
        (Search with { Threshold = Threshold.For(sample.Label) }).Run(sample, Sampling, areBareNumbers, feedback);
}
