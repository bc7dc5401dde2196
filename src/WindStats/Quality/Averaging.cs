using WindStats.Records;

namespace WindStats.Quality;

/// <summary>
/// Averages a sorted series without repeated stamps to a longer step. Each average is stamped at the start of its period.
/// </summary>
internal static class Averaging
{
    public static (WindSeries Series, int LeftOut) Of(WindSeries series, TimeSpan step, double minimumCoverage)
    {
        var rows = series.Rows;
        long interval = TimeSteps.Interval(rows.Ticks);
        if (step.Ticks < interval)
            throw new WindStatsException(
                Fault.InvalidArgument,
                $"-Average {step:c} is shorter than the record's own step of {new TimeSpan(interval):c}. Give a longer one."
            );

        var years = TimeSteps.Years(rows.Ticks, 1);
        var builder = new SeriesBuilder(series.Label) { IsTypicalYear = series.IsTypicalYear };
        int leftOut = 0;
        for (int first = 0, end, year = 0; first < rows.Length; first = end)
        {
            long start = rows.Ticks[first] / step.Ticks * step.Ticks;
            for (end = first; end < rows.Length && rows.Ticks[end] < start + step.Ticks;)
                end++;
            while (years[year].End <= first)
                year++;
            if (TimeSteps.Observed(rows.Ticks[first..end], years[year].Interval) < (minimumCoverage - 1e-9) * step.Ticks)
                leftOut += end - first;
            else
                builder.Add(
                    Mean([.. Enumerable.Range(first, end - first).Select(i => rows[i])]) with
                    {
                        Ticks = start,
                    },
                    series.SourceOf(first)
                );
        }
        return (builder.Build(), leftOut);
    }

    private static Row Mean(Row[] rows)
    {
        double speed = rows.Average(row => row.Speed);
        var (east, north) = rows.Where(row => row.Direction >= 0)
            .Select(row => Compass.Velocity(row.Speed, row.Direction))
            .Aggregate((East: 0.0, North: 0.0), (sum, one) => (sum.East + one.East, sum.North + one.North));
        return new(
            0,
            speed,
            double.Hypot(east, north) > 1e-9 ? Compass.Normal(Math.Round(Compass.Direction(east, north), 9)) : double.NaN
        )
        {
            Gust = rows.Max(row => Row.Known(row.Gust)) ?? double.NaN,

            // The variance within the steps, and that between them.
            Deviation = Math.Sqrt(Known(row => (row.Deviation * row.Deviation) + Math.Pow(row.Speed - speed, 2))),
            Temperature = Known(row => row.Temperature),
            Pressure = Known(row => row.Pressure),
        };

        double Known(Func<Row, double> value) => rows.Average(row => Row.Known(value(row))) ?? double.NaN;
    }
}
