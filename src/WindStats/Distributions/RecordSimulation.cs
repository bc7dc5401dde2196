using WindStats.Records;

namespace WindStats.Distributions;

/// <summary>Records drawn from a distribution.</summary>
internal sealed record RecordSimulation(DateTime Start, TimeSpan Interval, double Autocorrelation, int Seed)
{
    public IEnumerable<WindRecord> Records(
        SpeedDistribution distribution,
        int count,
        string? station = null,
        double? height = null
    )
    {
        bool startsTooEarly = Start.Year < 1000;
        bool endsTooLate = (double)Interval.Ticks * count > (new DateTime(9000, 1, 1) - Start).Ticks;
        if (Interval <= TimeSpan.Zero || startsTooEarly || endsTooLate)
            throw new WindStatsException(
                Fault.InvalidArgument,
                "-Interval must be positive, and the records must lie between the years 1000 and 9000. "
                    + "Check -Start, -Interval and -Count."
            );
        return distribution
            .Simulate(Autocorrelation, Seed)
            .Take(count)
            .Select(
                (wind, step) =>
                    new WindRecord(
                        new(Start.Ticks + (step * Interval.Ticks), wind.Speed, Row.Bearing(wind.Direction, wind.Speed)),
                        new(station ?? distribution.Station, height ?? distribution.Height, Sensor: distribution.Sensor)
                    )
            );
    }
}
