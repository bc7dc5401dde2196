namespace WindStats.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "WindRecord")]
[OutputType(typeof(WindSummary))]
public sealed class MeasureWindRecordCommand : AnalysisCmdlet
{
    private protected override void Finish() => ForEachSample((sample, _) => WriteObject(WindSummary.Of(sample)));
}
