using WindStats.Records;

namespace WindStats.Quality;

/// <summary>Gaps, and stamps that repeat, or that run backwards within a file.</summary>
internal static class TimeChecks
{
    public static IEnumerable<WindFinding> Of(WindSeries series)
    {
        long[] given = series.Rows.Ticks.ToArray(),
            sorted = [.. given];
        Array.Sort(sorted);
        var backwards = Enumerable
            .Range(0, given.Length)
            .Where(i => i > 0 && given[i] < given[i - 1] && series.SourceOf(i) == series.SourceOf(i - 1))
            .Select(i => given[i])
            .ToList();
        if (backwards.Count > 0)
        {
            yield return new(
                FindingKind.Unordered,
                backwards.Count,
                backwards.Min(),
                backwards.Max(),
                $"Time runs backwards at {Prose.Count(backwards.Count, "record")}. "
                    + $"No analysis depends on the order, and Repair-WindRecord sorts it; "
                    + $"but check that days and months were not swapped."
            );
        }
        var repeats = Enumerable
            .Range(0, sorted.Length)
            .Where(i => i > 0 && sorted[i] == sorted[i - 1])
            .Select(i => sorted[i])
            .ToList();
        if (repeats.Count > 0)
        {
            yield return new(
                FindingKind.Duplicate,
                repeats.Count,
                repeats[0],
                repeats[^1],
                $"An earlier time stamp is repeated by {Prose.Count(repeats.Count, "record")}, "
                    + $"so those times count twice. Repair-WindRecord keeps the first of each."
            );
        }

        // A gap of a day or more is a finding of its own. The short ones would bury everything else, so they share one.
        var gaps = Gaps(sorted).ToLookup(gap => gap.End - gap.Start + gap.Step >= TimeSpan.TicksPerDay);
        foreach (var (start, end, step, missing) in gaps[true])
            yield return new(
                FindingKind.Gap,
                missing,
                start,
                end,
                $"No records for {(double)(end - start + step) / TimeSpan.TicksPerDay:0.#} days. "
                    + $"Long gaps bias the seasons and can hide a year's maximum."
            );
        if (gaps[false].ToList() is { Count: > 0 } brief)
        {
            yield return new(
                FindingKind.Gap,
                brief.Sum(gap => gap.Missing),
                brief[0].Start,
                brief[^1].End,
                $"{Prose.Count(brief.Count, "gap")} shorter than a day. "
                    + $"Short gaps do little harm unless the wind itself caused them."
            );
        }
    }

    /// <summary>Each gap as its first and last missing step.</summary>
    private static IEnumerable<(long Start, long End, long Step, long Missing)> Gaps(long[] ticks)
    {
        foreach (var year in TimeSteps.Years(ticks, 1).Where(year => year.Interval > 0))
        {
            for (int i = Math.Max(1, year.First); i < year.End; i++)
            {
                long missing = (long)Math.Round(((double)(ticks[i] - ticks[i - 1]) / year.Interval) - 0.01) - 1;
                if (missing > 0)
                    yield return (ticks[i - 1] + year.Interval, ticks[i - 1] + (missing * year.Interval), year.Interval, missing);
            }
        }
    }
}
