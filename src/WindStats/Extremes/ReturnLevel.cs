using MathNet.Numerics.Statistics;
using WindStats.Extremes;
using WindStats.Numerics;

namespace WindStats;

/// <summary>The speed that a year exceeds with probability 1/Period, at the averaging time and height of the record.</summary>
public sealed record ReturnLevel : WindResult
{
    /// <summary>A period more than this many times the record is mostly extrapolation.</summary>
    private const double Reach = 4;

    private const int Replicates = 2000;

    internal ReturnLevel() { }

    /// <summary>Years.</summary>
    public double Period { get; internal init; }

    /// <summary>m/s.</summary>
    public double Speed { get; internal init; }

    /// <summary>Null where the data sets no bound.</summary>
    public double? Lower { get; internal init; }

    /// <summary>Null where the data sets no bound.</summary>
    public double? Upper { get; internal init; }

    public double Confidence { get; internal init; }

    public ExtremeDistribution Distribution { get; internal init; }

    public ExtremeMethod Method { get; internal init; }

    public bool IsGust { get; internal init; }

    internal static List<ReturnLevel> Of(
        ExtremeFit fit,
        IReadOnlyList<double> periods,
        double confidence,
        int seed,
        Feedback feedback
    )
    {
        double[] variates = [.. periods.Select(ExtremeFit.VariateOf)];
        WarnBeyondRecord(fit, periods.Max(), feedback);
        var peaks = new PeakSample(fit.Peaks, fit.Threshold, fit.ObservedYears);
        var replicates = fit.Method == ExtremeMethod.MaximumLikelihood ? null : Resample(fit, peaks, seed, feedback);
        List<ReturnLevel> levels =
        [
            .. variates.Select(
                (variate, i) =>
                {
                    var (lower, upper) = replicates is null
                        ? new ExtremeLikelihood(peaks, fit.Distribution, feedback.Token).Interval(fit.Curve, variate, confidence)
                        : Studentised(fit, replicates, variate, confidence);
                    return new ReturnLevel
                    {
                        Label = fit.Label,
                        SampleCount = fit.SampleCount,
                        Period = periods[i],
                        Speed = fit.SpeedAt(variate),
                        Lower = lower,
                        Upper = upper,
                        Confidence = confidence,
                        Distribution = fit.Distribution,
                        Method = fit.Method,
                        IsGust = fit.IsGust,
                    };
                }
            ),
        ];
        if (levels.Find(level => level.Upper is null) is { } open)
            feedback.Warn(
                $"The peaks set no upper bound on the {open.Period}-year level. "
                    + $"Use -Distribution Gumbel, or a longer record."
            );
        if (fit.Threshold is { } threshold && levels.Find(level => level.Speed < threshold) is { } low)
            feedback.Warn(
                $"The {low.Period}-year level lies below the threshold of {threshold:0.##} m/s, "
                    + $"where the fit does not hold. Lower -Threshold."
            );
        return levels;
    }

    internal static void WarnBeyondRecord(ExtremeFit fit, double period, Feedback feedback)
    {
        if (period > Reach * fit.FittedYears)
            feedback.Warn(
                $"A period of {period:0.#} years is far beyond the {fit.FittedYears:0.#} years of record, "
                    + $"so its level rests more on the chosen distribution than on the data."
            );
    }

    /// <summary>Fits to samples drawn from the fit itself.</summary>
    private static List<Gev> Resample(ExtremeFit fit, PeakSample peaks, int seed, Feedback feedback) =>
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
    private static (double?, double?) Studentised(ExtremeFit fit, List<Gev> replicates, double variate, double confidence)
    {
        double level = fit.Curve.SpeedAt(variate);
        double[] errors = [.. replicates.Select(curve => (curve.SpeedAt(variate) - level) / Rise(curve))];
        return (End((1 + confidence) / 2), End((1 - confidence) / 2));

        double Rise(Gev curve) => curve.SpeedAt(Math.Max(variate, 1)) - curve.Location;

        double End(double share) => Math.Pow(Math.Max(0, level - (errors.Quantile(share) * Rise(fit.Curve))), 1 / fit.Power);
    }
}
