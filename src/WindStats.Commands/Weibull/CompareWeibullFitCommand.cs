using WindStats.Weibull;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Compare, "WeibullFit")]
[OutputType(typeof(WeibullFit))]
public sealed class CompareWeibullFitCommand : WeibullCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public WeibullModel[]? Model { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public WeibullMethod[]? Method { get; set; }

    [Parameter]
    public WeibullRanking RankBy { get; set; }

    private InputCollector Input => field ??= Collect(Speeds, streams: true);

    private WeibullComparison Comparison => new(Model, Method, RankBy) { Common = Completed(new()) };

    private protected override void Begin() => Comparison.Candidates();

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End() =>
        Input.Finish().ForEachSample((sample, feedback) => WriteRanked(Comparison.Run(sample, feedback)));
}
