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
        new("records, a series, peaks from Get-WindPeak or annual maxima as numbers") { Peaks = true };

    /// <summary>Runs the work on the peaks of each station, height and group.</summary>
    public void ForEachSet(CollectedInput input, Action<IReadOnlyList<WindPeak>, Feedback> work)
    {
        var given = input.Results.OfType<WindPeak>().ToList();
        if (given.Count > 0)
            RefuseSearchParameters(given);
        input.ForEachSample((sample, feedback) => work(Find(sample, input.HasOnlyNumbers, feedback), feedback));
        foreach (var peaks in given.GroupBy(peak => peak.Label))
            Cmdlet.Reporter.Attempt(peaks.Key, feedback => work([.. peaks.Select(Completed)], feedback));
    }

    private void RefuseSearchParameters(List<WindPeak> peaks)
    {
        bool haveLostThreshold = peaks.TrueForAll(peak => peak is { Sampling: PeakSampling.Storm, Threshold: null });
        var refused = SearchParameters.Where(name => name != nameof(PeakCmdlet.Threshold) || !haveLostThreshold);
        if (refused.FirstOrDefault(Cmdlet.IsGiven) is { } unused)
            throw WindCmdlet.Invalid(
                $"-{unused} says which peaks to take, and these are peaks already. Give it to Get-WindPeak."
            );
    }

    /// <summary>A storm with what the user gave for its threshold and the years observed.</summary>
    private WindPeak Completed(WindPeak peak) =>
        peak.Sampling == PeakSampling.Storm
            ? peak with
            {
                Threshold = peak.Threshold ?? Threshold.For(peak.Label),
                ObservedYears = Search.ObservedYears ?? peak.ObservedYears,
            }
            : peak;

    private List<WindPeak> Find(Sample sample, bool areBareNumbers, Feedback feedback) =>
        (Search with { Threshold = Threshold.For(sample.Label) }).Run(sample, Sampling, areBareNumbers, feedback);
}
