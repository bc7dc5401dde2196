namespace WindStats.Commands;

[Cmdlet(VerbsDiagnostic.Test, "WindRecord")]
[OutputType(typeof(WindFinding), typeof(bool))]
public sealed class TestWindRecordCommand : CollectingCmdlet
{
    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool TakesTables => false;

    private protected override void Finish()
    {
        var findings = Collector.Series.SelectMany(series => WindFinding.In(series, Feedback));
        if (Quiet)
            WriteObject(!findings.Any());
        else
            Write(findings);
    }
}
