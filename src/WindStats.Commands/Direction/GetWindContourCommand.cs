namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "WindContour")]
[OutputType(typeof(WindContour))]
public sealed class GetWindContourCommand : AnalysisCmdlet
{
    [Parameter(Position = 0)]
    [ValidateShare(0.0001, 0.9999)]
    public double[] Probability { get; set; } = [.. WindContour.DefaultProbabilities];

    private protected override void Finish() => ForEachSample((sample, _) => Write(WindContour.Of(sample, Probability, Sectors)));
}
