using WindStats.Distributions;

namespace WindStats.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "WindDuration")]
[OutputType(typeof(WindDuration))]
public sealed class MeasureWindDurationCommand : AnalysisCmdlet
{
    [Parameter(Position = 0)]
    [ValidateRange(0.0, 1000.0)]
    public double? MinimumSpeed { get; set; }

    [Parameter(Position = 1)]
    [ValidateRange(0.0, 1000.0)]
    public double? MaximumSpeed { get; set; }

    private InputCollector Input => field ??= Collect(Takes.AnyWind, streams: true);

    private protected override void Begin()
    {
        if ((MinimumSpeed ?? MaximumSpeed) is null || MinimumSpeed > MaximumSpeed)
            throw Invalid("Give a range of speeds: -MinimumSpeed, -MaximumSpeed, or both with the minimum below the maximum.");
    }

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End() => Input.Finish().ForEachWind(Measure);

    private void Measure(WindBasis wind, Feedback _) => Write(WindDuration.Of(wind, MinimumSpeed ?? 0, MaximumSpeed));
}
