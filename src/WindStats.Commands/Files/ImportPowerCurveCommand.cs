using WindStats.Energy;
using WindStats.Files;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Import, "PowerCurve", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(PowerCurve))]
public sealed class ImportPowerCurveCommand : PathCmdlet
{
    [Parameter]
    public double? AirDensity { get; set; }

    [Parameter]
    public PowerUnit? Unit { get; set; }

    private protected override void Begin() => new AirDensityChoice(AirDensity).Validate();

    private protected override void Process() =>
        ForEachFile((path, feedback) => Write(PowerCurveFile.Read(path, AirDensity, Unit, feedback)));
}
