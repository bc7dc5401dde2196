namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "ProbabilityFactor")]
[OutputType(typeof(ProbabilityFactor))]
public sealed class GetProbabilityFactorCommand : ExtremeLevelCmdlet
{
    [Parameter(Position = 0)]
    [ValidateRange(1.0, 10_000.0)]
    public double[] DesignLife { get; set; } = [ProbabilityFactor.ReferenceLife];

    [Parameter]
    [ValidateShare(0.0001, 0.99)]
    public double Risk { get; set; } = ProbabilityFactor.ReferenceRisk;

    private protected override IEnumerable<WindResult> LevelsOf(ExtremeFit fit, Feedback feedback)
    {
        var factors = DesignLife.Select(life => ProbabilityFactor.Of(fit, life, Risk)).ToList();
        ReturnLevel.WarnBeyondRecord(fit, factors.Max(factor => factor.Period), feedback);
        return factors;
    }
}
