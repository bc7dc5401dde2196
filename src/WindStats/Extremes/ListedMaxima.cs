using WindStats.Records;

namespace WindStats.Extremes;

/// <summary>Input that is already a list of annual maxima, so that there is nothing to search.</summary>
internal static class ListedMaxima
{
    private const int MostUntimedMaxima = 200;

    /// <summary>Whether the input is already a list of annual maxima: a few values without times, or one a year.</summary>
    public static bool AreIn(Sample sample, bool areBareNumbers) =>
        sample.Timeline?.Rows is { } rows
            ? rows.Length > 1 && sample.Whole is null && TimeSteps.Years(rows.Ticks, 1).Count == rows.Length
            : sample.Series is { Rows.Ticks.IsEmpty: true, IsTypicalYear: false } series
                && (areBareNumbers || series.Length <= MostUntimedMaxima);

    /// <summary>Each value as the maximum of a year.</summary>
    public static List<WindPeak> Of(Sample sample, bool areBareNumbers, Feedback feedback)
    {
        var rows = (sample.Timeline ?? sample.Series!).Rows;
        if (sample.Timeline is null && (!areBareNumbers || rows.Length > MostUntimedMaxima))
            feedback.Warn(
                $"The {Prose.Count(rows.Length, "value")} have no timestamps, "
                    + $"and each was taken as the maximum of one year. "
                    + $"If they are a record of ordinary winds, the result means nothing."
            );
        return
        [
            .. Enumerable
                .Range(0, rows.Length)
                .Select(row =>
                    WindPeak.At(sample, rows[row]) with
                    {
                        Year = Row.TimeOf(rows[row].Ticks)?.Year,
                        ObservedYears = rows.Length,
                    }
                ),
        ];
    }
}
