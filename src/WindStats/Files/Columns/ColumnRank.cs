namespace WindStats.Files;

/// <summary>Which of several columns of one quantity and height to take. They sort best first.</summary>
internal enum ColumnRank
{
    /// <summary>The name says it in full, as "wind speed" and "air temperature" do, or the format puts it first.</summary>
    Preferred,

    /// <summary>The name says less, as "speed" and "temperature" do, or the format has a better column.</summary>
    Alternative,

    /// <summary>No word names a speed, but one follows: from components, or from a name such as "wind" or "wind (kt)".</summary>
    Implied,

    /// <summary>A single reading, beside a column that has the mean.</summary>
    Spot,
}
