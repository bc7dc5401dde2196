using WindStats.Energy;

namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "YieldUncertainty")]
[OutputType(typeof(YieldUncertainty))]
public sealed class GetYieldUncertaintyCommand : InputCmdlet
{
    private UncertaintyBudget _budget = new();

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [ValidateRange(1, 100)]
    public int[] Years { get; set; } = UncertaintyBudget.UsualHorizons;

    [Parameter]
    [ValidateNotNull]
    public PSObject? SpeedUncertainty { get; set; }

    [Parameter]
    [ValidateNotNull]
    public PSObject? EnergyUncertainty { get; set; }

    [Parameter]
    [ValidateShare(0, 0.5)]
    public double? AnnualVariability { get; set; }

    private PipelineReader Input =>
        field ??= new(this, "a yield from Measure-WindEnergy") { OnResult = PipelineReader.Only<WindEnergy>(Assess) };

    private protected override void Begin() =>
        _budget = new(
            UncertaintyArgument.Parts(SpeedUncertainty, nameof(SpeedUncertainty)),
            UncertaintyArgument.Parts(EnergyUncertainty, nameof(EnergyUncertainty)),
            AnnualVariability
        );

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End() => Input.Finish();

    private void Assess(WindEnergy energy) => WriteAll(Years.Select(years => _budget.Of(energy, years, Feedback)));
}
