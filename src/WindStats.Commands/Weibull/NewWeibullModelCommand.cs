namespace WindStats.Commands;

[Cmdlet(VerbsCommon.New, "WeibullModel")]
[OutputType(typeof(WeibullFit))]
public sealed class NewWeibullModelCommand : WindCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [ValidateRange(0.2, 100.0)]
    public double Shape { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    [ValidateRange(0.001, 1000.0)]
    public double Scale { get; set; }

    [Parameter]
    [ValidateRange(-100.0, 100.0)]
    public double Location { get; set; }

    [Parameter]
    [ValidateShare(0, 0.999)]
    public double CalmFraction { get; set; }

    [Parameter]
    [ValidateRange(0.01, 50_000.0)]
    public double? Height { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Station { get; set; }

    private protected override void End() =>
        Write(WeibullFit.Of(new(Shape, Scale, Location, CalmFraction)) with { Station = Station, Height = Height });
}
