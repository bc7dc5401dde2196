using WindStats.Records;

namespace WindStats.Extremes;

/// <summary>
/// The rows to take peaks from, and those that say when the station was watching: for a sector, all directions.
/// </summary>
internal sealed record PeakTimeline(RowBuffer Rows, RowBuffer Watched)
{
    public static PeakTimeline Of(Sample sample, bool ofGusts, string purpose)
    {
        var rows = RowsOf(sample, ofGusts, purpose);
        var watched = sample.Whole is { } whole ? RowsOf(whole.Value, ofGusts, purpose) : rows;
        return new(rows, watched);
    }

    public double ObservedYears() => TimeSteps.Observed(Watched.Ticks) / TimeSteps.TicksPerYear;

    private static RowBuffer RowsOf(Sample sample, bool ofGusts, string purpose)
    {
        if (sample.RequireSeries(purpose).IsTypicalYear)
            throw new WindStatsException(
                Fault.TypicalYear,
                "This is a typical year, put together from ordinary months, so it has no extremes. "
                    + "Use the station's measured record."
            );
        var series = sample.RequireTimeline(purpose);
        if (!ofGusts)
            return series.Rows;

        var gusts = series.Where(row => row.Gust >= 0).Map((row, _) => row with { Speed = row.Gust });
        if (gusts.Length == 0)
            throw new WindStatsException(
                Fault.NoGusts,
                "These records have no gusts. Leave -Gust out, or see which columns were found with Get-WindFileInfo."
            );

        // Many stations report a gust only when there is one, so the mean speeds say when the station was watching.
        bool mostStepsLackAGust = gusts.Length < 0.5 * sample.Series!.Length;
        return mostStepsLackAGust ? WithQuietSteps(sample) : gusts.Rows;
    }

    /// <summary>All the rows of each month that has any gust; a step without one counts at its mean speed.</summary>
    private static RowBuffer WithQuietSteps(Sample sample)
    {
        var timeline = sample.Timeline!;
        var months = Enumerable
            .Range(0, timeline.Length)
            .Select(i => timeline.Rows[i])
            .Where(row => row.Gust >= 0)
            .Select(Month)
            .ToHashSet();
        return timeline
            .Where(row => months.Contains(Month(row)))
            .Map((row, _) => row with { Speed = double.MaxNumber(row.Gust, row.Speed) })
            .Rows;

        static (int, int) Month(Row row) => (new DateTime(row.Ticks).Year, new DateTime(row.Ticks).Month);
    }
}
