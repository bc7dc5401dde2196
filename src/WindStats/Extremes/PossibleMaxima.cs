using MathNet.Numerics.Statistics;

namespace WindStats.Extremes;

/// <summary>Leaves out the annual maxima that no wind can have given: those of a dead sensor, and codes for a gap.</summary>
internal static class PossibleMaxima
{
    /// <summary>No year's strongest wind is this many times weaker than the usual year's.</summary>
    private const double WidestRatio = 4;

    /// <summary>Just above the strongest gust on record, in m/s.</summary>
    private const double StrongestWind = 115;

    public static IReadOnlyList<WindPeak> Among(IReadOnlyList<WindPeak> peaks, Feedback feedback)
    {
        if (peaks.Any(peak => peak.Sampling != PeakSampling.Annual))
            return peaks;
        double usual = peaks.Select(peak => peak.Speed).Where(speed => speed > 0).Median();
        var impossible = peaks.Where(IsImpossible).ToList();
        if (impossible.Count == 0)
            return peaks;

        feedback.Warn(
            $"Left out the annual maximum of {Prose.Count(impossible.Count, "year")} as impossible beside the usual "
                + $"{usual:0.#} m/s: {Prose.List(impossible.Select(Describe))}. "
                + $"Look for a dead sensor or a code for missing data."
        );
        return
        [
            .. peaks
                .Where(peak => !IsImpossible(peak))
                .Select(peak => peak with { ObservedYears = peaks.Count - impossible.Count }),
        ];

        bool IsImpossible(WindPeak peak) =>
            peak.Speed < usual / WidestRatio || peak.Speed > Math.Max(StrongestWind, usual * WidestRatio);
    }

    private static string Describe(WindPeak peak) =>
        peak.Year is { } year ? Prose.Of($"{peak.Speed:0.#} m/s in {year}") : Prose.Of($"{peak.Speed:0.#} m/s");
}
