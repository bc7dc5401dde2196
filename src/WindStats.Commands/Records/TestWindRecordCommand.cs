namespace WindStats.Commands;

[Cmdlet(VerbsDiagnostic.Test, "WindRecord")]
[OutputType(typeof(WindFinding), typeof(bool))]
public sealed class TestWindRecordCommand : InputCmdlet, ITakesPath
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public PSObject[] Path { get; set; } = [];

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private InputCollector Input => field ??= new(this, Takes.Observations);

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End()
    {
        var findings = Input.Finish().Series.SelectMany(series => WindFinding.In(series, Feedback));
        if (Quiet)
            Write(!findings.Any());
        else
            WriteAll(findings);
    }
}
