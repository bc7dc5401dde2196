namespace WindStats.Commands;

/// <summary>Fits the peaks of each record, or peaks that were piped in.</summary>
public abstract class ExtremeFitCmdlet : PeakCmdlet
{
    private protected ExtremeFitCmdlet() { }

    [Parameter]
    [ValidateRange(0.5, 4.0)]
    public double Exponent { get; set; } = 2;

    private protected override string Takes => "records, a series, peaks from Get-WindPeak or annual maxima as numbers";

    private protected override bool Accepts(WindResult result) => result is WindPeak;

    private protected abstract void Fit(IReadOnlyList<WindPeak> peaks, Feedback feedback);

    private protected sealed override void Finish()
    {
        string[] searchParameters =
        [
            nameof(Threshold),
            nameof(Separation),
            nameof(MinimumCoverage),
            nameof(YearStartMonth),
            nameof(Gust),
        ];
        if (Results.Count > 0 && Array.Find(searchParameters, IsGiven) is { } unused)
            throw Invalid($"-{unused} says which peaks to take, and these are peaks already. Give it to Get-WindPeak.");
        ForEachSample((sample, feedback) => Fit(PeaksOf(sample, Sampling, feedback), feedback));
        foreach (var peaks in Results.OfType<WindPeak>().GroupBy(peak => peak.Label))
            Attempt(peaks.Key, feedback => Fit([.. peaks], feedback));
    }
}
