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
        int year = 0;
        for (int first = 0; first < rows.Length;)
        {
            long start = rows.Ticks[first] / step.Ticks * step.Ticks;
            int end = first;
            while (end < rows.Length && rows.Ticks[end] < start + step.Ticks)
                end++;
            while (years[year].End <= first)
                year++;

            double observed = TimeSteps.Observed(rows.Ticks[first..end], years[year].Interval);
            if (observed < (minimumCoverage - 1e-9) * step.Ticks)
                leftOut += end - first;
            else
            {
                Row[] period = [.. Enumerable.Range(first, end - first).Select(i => rows[i])];
                builder.Add(Mean(period, start), series.SourceOf(first));
            }
            first = end;
        }
        return (builder.Build(), leftOut);
    }

    private static Row Mean(Row[] rows, long ticks)
    {
        double speed = rows.Average(row => row.Speed);
        return new(ticks, speed, MeanDirection(rows))
        {
            Gust = rows.Max(row => Row.Known(row.Gust)) ?? double.NaN,

            // The variance within the steps, and that between them.
            Deviation = Math.Sqrt(MeanOfKnown(row => (row.Deviation * row.Deviation) + Math.Pow(row.Speed - speed, 2))),
            Temperature = MeanOfKnown(row => row.Temperature),
            Pressure = MeanOfKnown(row => row.Pressure),
        };

        double MeanOfKnown(Func<Row, double> value) => rows.Average(row => Row.Known(value(row))) ?? double.NaN;
    }

    /// <summary>The direction of the summed velocities; NaN where they cancel, or no row has one.</summary>
    private static double MeanDirection(Row[] rows)
    {
        double east = 0;
        double north = 0;
        foreach (var row in rows.Where(row => row.Direction >= 0))
        {
            var velocity = Compass.Velocity(row.Speed, row.Direction);
            east += velocity.East;
            north += velocity.North;
        }
        return double.Hypot(east, north) > 1e-9 ? Compass.Normal(Math.Round(Compass.Direction(east, north), 9)) : double.NaN;
    }
}
