namespace WindStats.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "WindDuration")]
[OutputType(typeof(WindDuration))]
public sealed class MeasureWindDurationCommand : WindMeasureCmdlet
{
    [Parameter(Position = 0)]
    [ValidateRange(0.0, 1000.0)]
    public double? MinimumSpeed { get; set; }

    [Parameter(Position = 1)]
    [ValidateRange(0.0, 1000.0)]
    public double? MaximumSpeed { get; set; }

    private protected override bool Streams => true;

    private protected override void Begin()
    {
        if ((MinimumSpeed ?? MaximumSpeed) is null || MinimumSpeed > MaximumSpeed)
            throw Invalid("Give a range of speeds: -MinimumSpeed, -MaximumSpeed, or both with the minimum below the maximum.");
    }

    private protected override void Finish() =>
        ForEachWind((wind, _) => WindDuration.Of(wind, MinimumSpeed ?? 0, MaximumSpeed), isAnnual: true);
}
