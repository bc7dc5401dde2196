namespace WindStats.Files;

/// <summary>What came of reading one row.</summary>
internal enum RowOutcome
{
    Missing,
    Record,
    BadCells,
    BadTime,
    BadSpeed,
}
