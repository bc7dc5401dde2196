using WindStats.Distributions;

namespace WindStats.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "WindPowerMoment")]
[OutputType(typeof(WindPowerMoment))]
public sealed class MeasureWindPowerMomentCommand : PowerCmdlet
{
    [Parameter(Position = 0)]
    [ValidateRange(0.01, 50.0)]
    public double Order { get; set; } = 3;

    private protected override bool Streams => Confidence is null;

    private protected override void Finish() =>
        ForEachWind((wind, feedback) => WindPowerMoment.Of(wind, Order, Air, Bootstrap.For(Confidence, Seed), feedback));
}
