using WindStats.Distributions;
using WindStats.Numerics;
using WindStats.Records;

namespace WindStats.Direction;

/// <summary>From a sample, or from published parameters, to a model of speed and direction.</summary>
internal static class VectorFitter
{
    public static WindVectorFit Fit(Sample sample, VectorModel model, int? components, Feedback feedback)
    {
        var velocities = feedback.Checked(Velocities.Of(sample, "A vector model", keepsCalms: false));
        sample.Table.RequireSpread();
        var moments = velocities.Moments(freedom: 0);
        var cells = feedback.Checked(VelocityCells.Of(sample));
        double effective = feedback.Checked(velocities.EffectiveCountOfShape),
            variance = (moments.VarianceX + moments.VarianceY) / 2;
        if (sample.Table.Moving - velocities.Length is var undirected && undirected > 0.05 * sample.Table.Total)
            feedback.Warn(
                $"The model leaves out the {undirected / sample.Table.Total:0%} of records that have a speed but no "
                    + $"direction, and is biased if their speeds differ from the rest."
            );
        if (model == VectorModel.Mixture && components is null && !velocities.AreInTimeOrder)
            feedback.Warn(
                "Without timestamps the observations count as independent, which favours too many regimes. "
                    + "Consider -Components."
            );

        WindRegime[] regimes = model switch
        {
            VectorModel.OffsetNormal => [new(1, moments with { VarianceX = variance, VarianceY = variance, Covariance = 0 })],
            VectorModel.Elliptical => [new(1, moments)],
            _ => new MixtureFitter(cells, effective, feedback).Fit(new(1, moments), components),
        };
        int parameters = model == VectorModel.OffsetNormal ? 3 : MixtureFitter.Parameters(regimes.Length);
        double likelihood = MixtureFitter.LogLikelihood(regimes, cells);
        var fit = new WindVectorFit
        {
            Label = sample.Label,
            SampleCount = sample.Table.SampleCount,
            Observed = sample,
            Model = model,
            Regimes = [.. regimes.OrderByDescending(regime => regime.Weight)],
            CalmFraction = sample.Table.CalmFraction,
            LogLikelihood = likelihood,
            Bic = MixtureFitter.Bic(likelihood, parameters, effective),
        };
        return Judged(fit, sample);
    }

    /// <summary>A model with one regime for each offset. The other lists have as many entries, or one that serves all.</summary>
    public static WindVectorFit Model(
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

    private static WindVectorFit Judged(WindVectorFit fit, Sample sample)
    {
        // The model's exceedance is an integral, so a long table is judged on fine bins.
        var table = sample.Table.Length > 3000 ? sample.Table.Binned(sample.Table.Maximum / 1000) : sample.Table;
        var (maxDifference, rmse) = GoodnessOfFit.Of(
            table,
            speeds =>
            {
                foreach (ref double speed in speeds)
                    speed = fit.Exceedance(speed);
            },
            parameters: 3
        );

        var rows = sample.Series!.Rows;
        var sectors = Sectors.For(12, rows.Directions);
        int[] assigned = sectors.Assign(rows);
        double[] edges =
        [
            0,
            .. Enumerable.Range(1, 4).Select(fifth => table.Edges[table.With(table.Counts, 0).ClassAt(fifth / 5.0)]),
            1e6,
        ];
        double[,] gaps = new double[sectors.Count, edges.Length - 1];
        double weight = 1.0 / (assigned.Length - assigned.AsSpan().Count(-1));
        for (int i = 0; i < rows.Length; i++)
        {
            if (assigned[i] >= 0)
                gaps[
                    assigned[i],
                    Math.Max(0, edges.AsSpan().BinarySearch(rows.Speeds[i]) is var at && at < 0 ? ~at - 1 : at - 1)
                ] += weight;
        }

        double joint = 0,
            direction = 0;
        for (int sector = 0; sector < sectors.Count; sector++)
        {
            double from = sectors.Centre(sector) - (sectors.Width / 2),
                inSector = 0;
            double[] above =
            [
                .. edges.Select(edge =>
                    Integral.Of(angle => fit.Above(edge, angle), from, from + sectors.Width, 4) / (1 - fit.CalmFraction)
                ),
            ];
            for (int range = 0; range < edges.Length - 1; range++)
            {
                double gap = gaps[sector, range] - (above[range] - above[range + 1]);
                (joint, inSector) = (joint + Math.Abs(gap), inSector + gap);
            }
            direction += Math.Abs(inSector);
        }
        return fit with
        {
            MaxDifference = maxDifference,
            Rmse = rmse,
            DirectionDifference = direction / 2,
            JointDifference = joint / 2,
        };
    }
}
