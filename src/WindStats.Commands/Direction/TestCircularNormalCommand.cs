using WindStats.Direction;
using WindStats.Records;

namespace WindStats.Commands;

[Cmdlet(VerbsDiagnostic.Test, "CircularNormal")]
[OutputType(typeof(CircularNormalResult), typeof(bool))]
public sealed class TestCircularNormalCommand : AnalysisCmdlet
{
    [Parameter]
    [ValidateRange(0.2, 20.0)]
    public double? Shape { get; set; }

    [Parameter]
    public ComponentTransform Transform { get; set; }

    [Parameter]
    public AxisAlignment Alignment { get; set; }

    [Parameter]
    [ValidateShare(0.0001, 0.2)]
    public double Significance { get; set; } = 0.05;

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private InputCollector Input => field ??= Collect(Takes.ObservationsAndTables);

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End() => Input.Finish().ForEachSample(Test);

    private void Test(Sample sample, Feedback feedback)
    {
        var result = new CircularNormalTest(Shape, Transform, Alignment, Significance).Run(sample, feedback);
        Reporter.WarnOfCaveats(result);
        Write(Quiet ? result.IsCircularNormal : result);
    }
}
