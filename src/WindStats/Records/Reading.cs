namespace WindStats.Records;

/// <summary>The measured columns of a row.</summary>
internal enum Reading
{
    Speed,
    Direction,
    Gust,
    Deviation,
    Temperature,
    Pressure,
}
