namespace WindStats.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "WindPowerMoment")]
[OutputType(typeof(WindPowerMoment))]
public sealed class MeasureWindPowerMomentCommand : PowerCmdlet
{
    [Parameter(Position = 0)]
    [ValidateRange(0.01, 50.0)]
    public double Order { get; set; } = 3;

    private InputCollector Input => field ??= Collect(Takes.AnyWind, streams: Confidence is null);

    private protected override void Begin() => Air.Validate();

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End() =>
        Input.Finish().ForEachWind((wind, feedback) => Write(WindPowerMoment.Of(wind, Order, Air, Bootstrap, feedback)));
}
