namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "WindTurbulence")]
[OutputType(typeof(WindTurbulence))]
public sealed class GetWindTurbulenceCommand : AnalysisCmdlet, ITakesPath
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public PSObject[] Path { get; set; } = [];

    [Parameter]
    [ValidateRange(0.1, 5.0)]
    public double BinWidth { get; set; } = 1;

    private InputCollector Input => field ??= Collect(new("records, a series or objects with a Speed and a SpeedDeviation"));

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End() =>
        Input.Finish().ForEachSample((sample, feedback) => WriteAll(WindTurbulence.Of(sample, BinWidth, feedback)));
}
