using WindStats.Quality;

namespace WindStats.Commands;

[Cmdlet(VerbsDiagnostic.Repair, "WindRecord")]
[OutputType(typeof(WindRecord), typeof(WindSeries))]
public sealed class RepairWindRecordCommand : ReshapingCmdlet
{
    [Parameter]
    [ValidateNotNull]
    public FindingKind[] Remove { get; set; } = [];

    [Parameter]
    [Duration]
    public TimeSpan? Average { get; set; }

    [Parameter]
    [ValidateShare(0, 1)]
    public double MinimumCoverage { get; set; } = 0.8;

    private RecordRepair Repair => new(Remove, Average, MinimumCoverage);

    private protected override void Begin() => Repair.Validate();

    private protected override void Finish()
    {
        foreach (var series in Collector.Series)
            Attempt(series.Label, feedback => WriteAsItCame(Repair.Run(series, feedback)));
    }
}
