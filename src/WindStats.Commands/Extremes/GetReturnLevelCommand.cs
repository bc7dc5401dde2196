using WindStats.Numerics;

namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "ReturnLevel")]
[OutputType(typeof(ReturnLevel))]
public sealed class GetReturnLevelCommand : ExtremeLevelCmdlet
{
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public double[] Period { get; set; } = [50];

    [Parameter]
    [ValidateShare(0.5, 0.999)]
    public double Confidence { get; set; } = 0.95;

    [Parameter]
    public int Seed { get; set; } = SeededRandom.DefaultSeed;

    private protected override void Begin() => Array.ForEach(Period, period => ExtremeFit.VariateOf(period));

    private protected override IEnumerable<WindResult> LevelsOf(ExtremeFit fit, Feedback feedback) =>
        ReturnLevel.Of(fit, Period, Confidence, Seed, feedback);
}
