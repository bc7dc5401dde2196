using WindStats.Direction;

namespace WindStats.Commands;

[Cmdlet(VerbsCommon.New, "WindVectorModel")]
[OutputType(typeof(WindVectorFit))]
public sealed class NewWindVectorModelCommand : WindCmdlet
{
    [Parameter(Mandatory = true)]
    [ValidateRange(0.0, 100.0)]
    public double[] Offset { get; set; } = [];

    [Parameter(Mandatory = true)]
    [ValidateRange(0.1, 100.0)]
    public double[] Sigma { get; set; } = [];

    [Parameter]
    [ValidateRange(0.0, 360.0)]
    public double[] PrevailingDirection { get; set; } = [0];

    [Parameter]
    [ValidateRange(0.1, 100.0)]
    public double[]? CrossSigma { get; set; }

    [Parameter]
    [ValidateRange(1e-6, 1e6)]
    public double[]? Weight { get; set; }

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
        Write(
            GivenVectorModel.Of(Offset, PrevailingDirection, Sigma, CrossSigma, Weight, CalmFraction) with
            {
                Station = Station,
                Height = Height,
            }
        );
}
