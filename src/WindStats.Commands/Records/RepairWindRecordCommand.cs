using WindStats.Quality;

namespace WindStats.Commands;

[Cmdlet(VerbsDiagnostic.Repair, "WindRecord")]
[OutputType(typeof(WindRecord), typeof(WindSeries))]
public sealed class RepairWindRecordCommand : InputCmdlet, ITakesPath
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public PSObject[] Path { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    public FindingKind[] Remove { get; set; } = [];

    [Parameter]
    [Duration]
    public TimeSpan? Average { get; set; }

    [Parameter]
    [ValidateShare(0, 1)]
    public double MinimumCoverage { get; set; } = 0.8;

    private InputCollector Input => field ??= new(this, Takes.Observations);

    private RecordRepair Repair => new(Remove, Average, MinimumCoverage);

    private protected override void Begin() => Repair.Validate();

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End()
    {
        var input = Input.Finish();
        foreach (var series in input.Series)
            Reporter.Attempt(series.Label, feedback => WriteAll(input.AsItCame(Repair.Run(series, feedback))));
    }
}
