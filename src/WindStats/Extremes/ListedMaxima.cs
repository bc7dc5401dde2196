using WindStats.Records;

namespace WindStats.Extremes;

/// <summary>Input that is already a list of annual maxima, so that there is nothing to search.</summary>
internal static class ListedMaxima
{
    private const int MostUntimedMaxima = 200;

    /// <summary>Whether the input is already a list of annual maxima: a few values without times, or one a year.</summary>
    public static bool AreIn(Sample sample, bool areBareNumbers)
    {
        if (sample.Timeline?.Rows is { } rows)
        {
            bool isPickedFromLongerRecord = sample.Whole is not null;
            return rows.Length > 1 && !isPickedFromLongerRecord && HasOneRowAYear(rows);
        }

        if (sample.Series is not { } series)
            return false;
        bool hasNoTimes = series.Rows.Ticks.IsEmpty;
        bool couldBeMaxima = areBareNumbers || series.Length <= MostUntimedMaxima;
        return hasNoTimes && !series.IsTypicalYear && couldBeMaxima;
    }

    /// <summary>Each value as the maximum of a year.</summary>
    public static List<WindPeak> Of(Sample sample, bool areBareNumbers, Feedback feedback)
    {
        var rows = (sample.Timeline ?? sample.Series!).Rows;
        bool areAFewBareNumbers = areBareNumbers && rows.Length <= MostUntimedMaxima;
        if (sample.Timeline is null && !areAFewBareNumbers)
            feedback.Warn(
                $"The {Prose.Count(rows.Length, "value")} have no timestamps, "
                    + $"and each was taken as the maximum of one year. "
                    + $"If they are a record of ordinary winds, the result means nothing."
            );
        return [.. Enumerable.Range(0, rows.Length).Select(i => AsMaximum(rows[i]))];

        WindPeak AsMaximum(Row row) =>
            WindPeak.At(sample, row) with { Year = Row.TimeOf(row.Ticks)?.Year, ObservedYears = rows.Length };
    }

    private static bool HasOneRowAYear(RowBuffer rows) => TimeSteps.Years(rows.Ticks, 1).Count == rows.Length;
}
