using WindStats.Numerics;

namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "ReturnLevel")]
[OutputType(typeof(ReturnLevel))]
public sealed class GetReturnLevelCommand : InputCmdlet
{
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public double[] Period { get; set; } = [50];

    [Parameter]
    [ValidateShare(0.5, 0.999)]
    public double Confidence { get; set; } = 0.95;

    [Parameter]
    public int Seed { get; set; } = SeededRandom.DefaultSeed;

    private PipelineReader Input =>
        field ??= new(this, "a fit from Get-ExtremeFit") { OnResult = PipelineReader.Only<ExtremeFit>(WriteLevels) };

    private protected override void Begin() => Array.ForEach(Period, period => ExtremeFit.VariateOf(period));

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End() => Input.Finish();

    private void WriteLevels(ExtremeFit fit) =>
        Reporter.Attempt(fit.Label, feedback => WriteAll(ReturnLevel.Of(fit, Period, Confidence, Seed, feedback)));
}
