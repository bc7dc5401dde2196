using MathNet.Numerics.Statistics;
using WindStats.Numerics;

namespace WindStats.Extremes;

/// <summary>The interval of a return level by a parametric bootstrap, for fits that have no likelihood to profile.</summary>
internal static class ResampledInterval
{
    private const int Replicates = 2000;

    /// <summary>Fits to samples drawn from the fit itself.</summary>
    public static List<Gev> Resample(ExtremeFit fit, PeakSample peaks, int seed, Feedback feedback) =>
        [
            .. Enumerable
                .Range(0, Replicates)
                .Select(replicate =>
                {
                    feedback.Progress("Resampling", (double)replicate / Replicates);
                    var draws = new SeededRandom(seed, replicate);

                    // In time counted as exp(−variate), storms arrive at an even rate; the highest comes first.
                    double arrival = 0;
                    double Next() =>
                        fit.Curve.SpeedAt(
                            -Math.Log(
                                peaks.Threshold is null ? draws.Exponential() : arrival += draws.Exponential() / peaks.Years
                            )
                        );
                    double[] speeds = [.. peaks.Speeds.Select(_ => Next()).Order()];
                    double? threshold = peaks.Threshold is null ? null : Next();
                    return ExtremeFitter.Estimate(
                        new(speeds, threshold, peaks.Years),
                        fit.Distribution,
                        fit.Method,
                        exponent: 1,
                        feedback.Token
                    );
                }),
        ];

    /// <summary>
    /// The error of each resample in units of its own rise from the mode to a rare level. For a Gumbel line that is an
    /// exact pivot, and with a shape it keeps most of the skew that plain percentiles miss.
    /// </summary>
    public static (double?, double?) Studentised(ExtremeFit fit, List<Gev> replicates, double variate, double confidence)
    {
        double level = fit.Curve.SpeedAt(variate);
        double[] errors = [.. replicates.Select(curve => (curve.SpeedAt(variate) - level) / Rise(curve))];
        return (End((1 + confidence) / 2), End((1 - confidence) / 2));

        double Rise(Gev curve) => curve.SpeedAt(Math.Max(variate, 1)) - curve.Location;

        double End(double share) => Math.Pow(Math.Max(0, level - (errors.Quantile(share) * Rise(fit.Curve))), 1 / fit.Power);
    }
}
