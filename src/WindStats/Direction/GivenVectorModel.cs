using WindStats.Records;

namespace WindStats.Direction;

/// <summary>From published parameters to a model of speed and direction.</summary>
internal static class GivenVectorModel
{
    /// <summary>A model with one regime for each offset. The other lists have as many entries, or one that serves all.</summary>
    public static WindVectorFit Of(
        double[] offsets,
        double[] directions,
        double[] sigmas,
        double[]? crossSigmas,
        double[]? weights,
        double calmFraction
    )
    {
        if (
            new[] { directions, sigmas, crossSigmas, weights }.Any(list =>
                list is not null && list.Length != 1 && list.Length != offsets.Length
            )
        )
            throw new WindStatsException(
                Fault.InvalidArgument,
                $"-Offset has {Prose.Count(offsets.Length, "value")}, so every other list needs as many, or just one."
            );
        double total = offsets.Select((_, i) => At(weights ?? [1], i)).Sum();
        return new()
        {
            Model =
                offsets.Length > 1 ? VectorModel.Mixture
                : crossSigmas is null ? VectorModel.OffsetNormal
                : VectorModel.Elliptical,
            CalmFraction = calmFraction,
            Regimes =
            [
                .. offsets.Select(
                    (offset, i) =>
                    {
                        var (x, y) = Compass.Velocity(1, At(directions, i));
                        return new WindRegime(
                            At(weights ?? [1], i) / total,
                            PlaneMoments.FromAxes(
                                offset * x,
                                offset * y,
                                Math.Atan2(y, x),
                                Math.Pow(At(sigmas, i), 2),
                                Math.Pow(At(crossSigmas ?? sigmas, i), 2)
                            )
                        );
                    }
                ),
            ],
        };

        static double At(double[] list, int i) => list[Math.Min(i, list.Length - 1)];
    }
}
