using WindStats.LongTerm;

namespace WindStats.Commands;

/// <summary>The parameters that relate a site to a reference.</summary>
public abstract class CorrelationCmdlet : InputCmdlet, ITakesPath
{
    private protected CorrelationCmdlet() { }

    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public PSObject[] Path { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public PSObject[]? Reference { get; set; }

    [Parameter]
    public CorrelationMethod Method { get; set; }

    [Parameter]
    [ValidateRange(1, 72)]
    public int Sectors { get; set; } = 12;

    [Parameter]
    public SwitchParameter Shift { get; set; }

    [Parameter]
    [ValidateShare(0.5, 0.999)]
    public double Confidence { get; set; } = 0.95;

    private protected void ForEachSite(IEnumerable<WindSeries> sites, Action<Correlator> work)
    {
        WindSeries? reference = null;
        foreach (var site in sites)
        {
            reference ??= ReferenceWind.Of(this, Reference ?? throw Invalid("Give the long record as -Reference."));
            Reporter.Attempt(site.Label, feedback => work(new(site, reference, Sectors, Shift, feedback)));
        }
    }
}
