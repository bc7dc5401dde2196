namespace WindStats.Records;

/// <summary>Which rows to keep. Every bound is inclusive, and a row that lacks what a bound tests is not kept.</summary>
internal sealed record RecordFilter(
    DateTime? From,
    DateTime? To,
    int[]? Months,
    int[]? Hours,
    double? MinimumSpeed,
    double? MaximumSpeed,
    double? DirectionFrom,
    double? DirectionTo
)
{
    public bool NeedsTime { get; } = From is not null || To is not null || Months is not null || Hours is not null;

    public void Validate()
    {
        if (From > To || MinimumSpeed > MaximumSpeed)
            throw new WindStatsException(
                Fault.InvalidArgument,
                $"{(From > To ? "-From is after -To" : "-MinimumSpeed is above -MaximumSpeed")}, "
                    + $"so nothing could be selected. Swap them."
            );
    }

    public bool Keeps(Row row)
    {
        if (row.Speed < MinimumSpeed - SpeedTally.Sameness || row.Speed > MaximumSpeed + SpeedTally.Sameness)
            return false;
        if (NeedsTime && (row.Ticks == 0 || !KeepsTime(new(row.Ticks))))
            return false;
        bool needsDirection = DirectionFrom is not null || DirectionTo is not null;
        return !needsDirection || KeepsDirection(row.Direction);
    }

    private bool KeepsTime(DateTime time)
    {
        if (time < From || time > To)
            return false;
        return (Months is null || Months.Contains(time.Month)) && (Hours is null || Hours.Contains(time.Hour));
    }

    /// <summary>The range runs clockwise, so 330 to 30 crosses north.</summary>
    private bool KeepsDirection(double direction)
    {
        double from = DirectionFrom ?? 0;
        double to = DirectionTo ?? 360;
        double arc = to - from == 360 ? 360 : Compass.Normal(to - from);
        return Compass.Normal(direction - from) <= arc;
    }
}
