namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "WindShear")]
[OutputType(typeof(WindShear))]
public sealed class GetWindShearCommand : CollectingCmdlet
{
    [Parameter]
    [ValidateRange(0.0, 50.0)]
    public double MinimumSpeed { get; set; } = 3;

    [Parameter]
    [ValidateNotNull]
    public WindGroup[] GroupBy { get; set; } = [];

    [Parameter]
    [ValidateRange(1, 360)]
    public int Sectors { get; set; } = 12;

    private protected override bool TakesTables => false;

    private protected override string Takes => "records or series from two or more heights";

    private protected override void Finish()
    {
        foreach (var station in Collector.Series.GroupBy(series => series.Station))
            Attempt(station.Key ?? "", feedback =>
                Write(WindShear.Of([.. station], new() { By = GroupBy, SectorCount = Sectors }, MinimumSpeed, feedback))
            );
    }
}
