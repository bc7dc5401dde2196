using WindStats.Distributions;
using WindStats.Energy;
using WindStats.Records;

namespace WindStats.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "WindEnergy")]
[OutputType(typeof(WindEnergy))]
public sealed class MeasureWindEnergyCommand : PowerCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public PowerCurve[] PowerCurve { get; set; } = [];

    [Parameter]
    [ValidateShare(0, 0.99)]
    public double Loss { get; set; }

    [Parameter]
    public SwitchParameter RecordedDensity { get; set; }

    private protected override Grouping Grouping => base.Grouping with { KeepsUndirected = true };

    private protected override void Finish() =>
        ForEachWindSet(
            (winds, feedback) =>
            {
                WindBasis.WarnOfSeasonalBias(winds.Select(wind => wind.Sample), feedback);
                var yield = new YieldEstimator(Air, RecordedDensity, Loss, Bootstrap.For(Confidence, Seed));
                Write(PowerCurve.SelectMany(curve => yield.Of(winds, curve, feedback)));
            }
        );
}
