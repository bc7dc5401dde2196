namespace WindStats.Files;

/// <summary>What came of reading one row.</summary>
internal enum RowOutcome
{
    Missing,
    Record,

    /// <summary>Missing, because its quality is too low.</summary>
    Poor,
    BadCells,
    BadPlace,
    CutByNuls,
    BadTime,
    BadSpeed,
}
