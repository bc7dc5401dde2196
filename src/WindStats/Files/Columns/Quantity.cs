namespace WindStats.Files;

/// <summary>What a column holds.</summary>
internal enum Quantity
{
    Other,
    Speed,
    Direction,
    Eastward,
    Northward,
    Gust,
    Deviation,
    Temperature,
    Pressure,
    Station,
    Height,
    Date,
    Year,
    Month,
    Day,
    DayOfYear,
    Clock,
    Minute,
    Second,
}
