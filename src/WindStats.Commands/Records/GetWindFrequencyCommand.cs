namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "WindFrequency")]
[OutputType(typeof(WindFrequency))]
public sealed class GetWindFrequencyCommand : AnalysisCmdlet
{
    [Parameter]
    [ValidateRange(0.01, 20.0)]
    public double BinWidth { get; set; } = 1;

    private protected override bool TakesTables => false;

    private protected override void Finish() =>
        ForEachSample((sample, _) => WriteObject(WindFrequency.Of(sample, BinWidth, Sectors)));
}
