using WindStats.Extremes;
using WindStats.Records;

namespace WindStats;

/// <summary>The speed that a year exceeds with probability 1/Period, at the averaging time and height of the record.</summary>
public sealed record ReturnLevel : WindResult
{
    /// <summary>A period more than this many times the record is mostly extrapolation.</summary>
    private const double Reach = 4;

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

    /// <summary>What the speed is the mean of; null for a gust, and where the record does not say.</summary>
    public TimeSpan? AveragingTime { get; internal init; }

    /// <summary>What this is a level of: "ten-minute mean", "hourly mean", another mean, "gust" or "unknown".</summary>
    public string LevelOf =>
        AveragingTime?.TotalMinutes switch
        {
            _ when IsGust => "gust",
            null => "unknown",
            10 => "ten-minute mean",
            60 => "hourly mean",
            1440 => "daily mean",
            < 1 => Prose.Of($"{AveragingTime.Value.TotalSeconds:0.#}-second mean"),
            < 120 => Prose.Of($"{AveragingTime.Value.TotalMinutes:0.#}-minute mean"),
            _ => Prose.Of($"{AveragingTime.Value.TotalHours:0.#}-hour mean"),
        };

    internal PeakSampling Sampling { get; init; }

    internal override Harm RestsOn => WindPeak.RestsOnFor(IsGust, Sampling);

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
        var intervalAt = IntervalMethod(fit, confidence, seed, feedback);
        List<ReturnLevel> levels = [];
        foreach (var (period, variate) in periods.Zip(variates))
        {
            var interval = intervalAt(variate);
            levels.Add(
                new()
                {
                    Lineage = fit.Lineage,
                    SampleCount = fit.SampleCount,
                    Period = period,
                    Speed = fit.SpeedAt(variate),
                    Lower = interval.Lower,
                    Upper = interval.Upper,
                    Confidence = confidence,
                    Distribution = fit.Distribution,
                    Method = fit.Method,
                    IsGust = fit.IsGust,
                    AveragingTime = fit.AveragingTime,
                    Sampling = fit.Sampling,
                }
            );
        }
        WarnOfDoubtfulLevels(fit, levels, feedback);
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

    /// <summary>The interval at any variate: by profile likelihood where the fit has one, and otherwise by resampling.</summary>
    private static Func<double, LevelInterval> IntervalMethod(ExtremeFit fit, double confidence, int seed, Feedback feedback)
    {
        if (fit.Method == ExtremeMethod.MaximumLikelihood)
        {
            var peaks = new PeakSample(fit.Peaks, fit.Threshold, fit.ObservedYears);
            var likelihood = new ExtremeLikelihood(peaks, fit.Distribution, feedback.Token);
            return variate => likelihood.Interval(fit.Curve, variate, confidence);
        }
        var resampled = new ResampledInterval(fit, seed, feedback);
        return variate => resampled.Studentised(variate, confidence);
    }

    private static void WarnOfDoubtfulLevels(ExtremeFit fit, List<ReturnLevel> levels, Feedback feedback)
    {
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
    }
}
