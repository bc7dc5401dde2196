using WindStats.Distributions;
using WindStats.Energy;
using WindStats.Numerics;

namespace WindStats.Commands;

/// <summary>The parameters for the air and the interval, which the measures of power share.</summary>
public abstract class PowerCmdlet : AnalysisCmdlet
{
    private protected PowerCmdlet() { }

    [Parameter]
    public double? AirDensity { get; set; }

    [Parameter]
    [ValidateRange(-500.0, 9000.0)]
    public double? Elevation { get; set; }

    [Parameter]
    [ValidateShare(0.5, 0.999)]
    public double? Confidence { get; set; }

    [Parameter]
    public int Seed { get; set; } = SeededRandom.DefaultSeed;

    private protected AirDensityChoice Air => new(AirDensity, Elevation);

    private protected Bootstrap? Bootstrap => Bootstrap.For(Confidence, Seed);
}
