namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "WindContour")]
[OutputType(typeof(WindContour))]
public sealed class GetWindContourCommand : AnalysisCmdlet
{
    [Parameter(Position = 0)]
    [ValidateShare(0.0001, 0.9999)]
    public double[] Probability { get; set; } = [.. WindContour.DefaultProbabilities];

    private InputCollector Input => field ??= Collect(Takes.ObservationsAndTables);

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End() =>
        Input.Finish().ForEachSample((sample, _) => WriteAll(WindContour.Of(sample, Probability, Sectors)));
}
