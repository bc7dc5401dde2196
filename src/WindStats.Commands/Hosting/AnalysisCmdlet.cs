using WindStats.Records;

namespace WindStats.Commands;

/// <summary>An analysis of each station, height and group.</summary>
public abstract class AnalysisCmdlet : CollectingCmdlet
{
    private protected AnalysisCmdlet() { }

    [Parameter]
    [ValidateNotNull]
    public WindGroup[] GroupBy { get; set; } = [];

    [Parameter]
    [ValidateRange(1, 360)]
    public int Sectors { get; set; } = 12;

    [Parameter]
    [ValidateRange(0.0, 20.0)]
    public double CalmThreshold { get; set; }

    /// <summary>Whether the analysis needs only counts of speeds, so that a long stream of records need not be kept.</summary>
    private protected virtual bool Streams => false;

    private protected virtual Grouping Grouping => new() { By = GroupBy, SectorCount = Sectors };

    private protected override SampleCollector NewCollector() => new(Grouping, CalmThreshold, Streams);

    private protected override bool Take(WindResult result) =>
        result is not WindFrequency && Accepts(result) && (GroupBy.Length > 0 || CalmThreshold > 0)
            ? throw Invalid(
                "-GroupBy and -CalmThreshold apply to records, and this input is already a result. "
                    + "Give them to the cmdlet that made it."
            )
            : base.Take(result);

    /// <summary>
    /// Of several results given as a parameter, the one for a sample: its own group's, its station's, or the only one.
    /// </summary>
    private protected static T Matching<T>(IReadOnlyList<T> results, SiteLabel label, string parameter)
        where T : WindResult =>
        results.FirstOrDefault(result => result.Label == label)
        ?? results.FirstOrDefault(result => result.Label == label with { Group = null })
        ?? (results is [{ Group: null } only] && (only.Station is null || label.Station is null) ? only : null)
        ?? throw Invalid(
            $"{parameter} holds nothing for this station, height and group; it is for: "
                + $"{Prose.List(results.Select(result => $"[{result.Label}]"), 5)}. Make it from the same records."
        );
}
