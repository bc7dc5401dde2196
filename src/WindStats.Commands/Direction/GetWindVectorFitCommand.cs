using WindStats.Direction;

namespace WindStats.Commands;

[Cmdlet(VerbsCommon.Get, "WindVectorFit")]
[OutputType(typeof(WindVectorFit))]
public sealed class GetWindVectorFitCommand : AnalysisCmdlet
{
    [Parameter]
    public VectorModel? Model { get; set; }

    [Parameter]
    [ValidateRange(1, 16)]
    public int? Components { get; set; }

    private protected override void Begin()
    {
        Model ??= Components is null ? VectorModel.OffsetNormal : VectorModel.Mixture;
        if (Components > 1 && Model != VectorModel.Mixture)
            throw Invalid($"The {Model} model has one component. Use -Model Mixture, or leave -Components out.");
    }

    private protected override void Finish() =>
        ForEachSample((sample, feedback) => WriteObject(VectorFitter.Fit(sample, Model!.Value, Components, feedback)));
}
