using WindStats.Energy;

namespace WindStats.Commands;

[Cmdlet(VerbsData.ConvertTo, "WindHeight")]
[OutputType(typeof(WindRecord), typeof(WindSeries), typeof(SpeedDistribution))]
public sealed class ConvertToWindHeightCommand : ReshapingCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [ValidateRange(0.01, 1000.0)]
    public double Height { get; set; }

    [Parameter]
    [ValidateRange(0.01, 1000.0)]
    public double? FromHeight { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public WindShear[]? Shear { get; set; }

    [Parameter]
    [ValidateRange(-0.5, 1.0)]
    public double? Exponent { get; set; }

    [Parameter]
    [ValidateRange(1e-9, 10.0)]
    public double? RoughnessLength { get; set; }

    private protected override string Takes => "records, a series or a fit";

    private protected override bool Accepts(WindResult result) => result is SpeedDistribution;

    private protected override void Begin()
    {
        if (new object?[] { Shear, Exponent, RoughnessLength }.Count(law => law is not null) != 1)
            throw Invalid(
                "Say how the wind grows with height, in one way: "
                    + "-Shear from Get-WindShear, -Exponent for the power law, or -RoughnessLength for the log law."
            );
    }

    private protected override void Finish()
    {
        var scaling = new HeightScaling(Height, FromHeight, Exponent, RoughnessLength, Shear ?? []);
        foreach (var series in scaling.Nearest(Collector.Series, series => series.Label))
            Attempt(series.Label, feedback => WriteAsItCame(scaling.Apply(series, feedback)));
        foreach (var fit in scaling.Nearest(Results.OfType<SpeedDistribution>(), fit => fit.Label))
            Attempt(fit.Label, feedback => WriteObject(scaling.Apply(fit, feedback)));
    }
}
