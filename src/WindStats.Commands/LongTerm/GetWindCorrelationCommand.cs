namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "WindCorrelation")]
[OutputType(typeof(WindCorrelation))]
public sealed class GetWindCorrelationCommand : CorrelationCmdlet
{
    [Parameter]
    public SwitchParameter Compare { get; set; }

    private InputCollector Input => field ??= new(this, new("the site's records or series"));

    private protected override void Begin()
    {
        if (Compare && IsGiven(nameof(Method)))
            throw Invalid("-Compare tries every method, so it cannot go with -Method. Leave one out.");
    }

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End() =>
        ForEachSite(
            Input.Finish().Series,
            site =>
            {
                if (Compare)
                    WriteRanked(site.Compare(Confidence));
                else
                    Write(site.By(Method, Confidence));
            }
        );
}
