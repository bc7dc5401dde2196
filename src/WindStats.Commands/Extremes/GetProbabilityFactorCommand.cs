namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "ProbabilityFactor")]
[OutputType(typeof(ProbabilityFactor))]
public sealed class GetProbabilityFactorCommand : InputCmdlet
{
    [Parameter(Position = 0)]
    [ValidateRange(1.0, 10_000.0)]
    public double[] DesignLife { get; set; } = [ProbabilityFactor.ReferenceLife];

    [Parameter]
    [ValidateShare(0.0001, 0.99)]
    public double Risk { get; set; } = ProbabilityFactor.ReferenceRisk;

    private PipelineReader Input =>
        field ??= new(this, "a fit from Get-ExtremeFit") { OnResult = PipelineReader.Only<ExtremeFit>(WriteFactors) };

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End() => Input.Finish();

    private void WriteFactors(ExtremeFit fit) => Reporter.Attempt(fit.Label, feedback => WriteAll(FactorsOf(fit, feedback)));

    private List<ProbabilityFactor> FactorsOf(ExtremeFit fit, Feedback feedback)
    {
        var factors = DesignLife.Select(life => ProbabilityFactor.Of(fit, life, Risk)).ToList();
        ReturnLevel.WarnBeyondRecord(fit, factors.Max(factor => factor.Period), feedback);
        return factors;
    }
}
