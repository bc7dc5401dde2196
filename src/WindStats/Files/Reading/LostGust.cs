using WindStats.Records;

namespace WindStats.Files;

/// <summary>The gust of a row that has no mean speed.</summary>
/// <param name="Speed">In m/s.</param>
/// <param name="Ticks">The row's time; 0 where it has none.</param>
/// <param name="RecordsBefore">How many of its block's records come before it.</param>
/// <param name="Offset">Where the row starts in its block.</param>
internal readonly record struct LostGust(double Speed, long Ticks, int RecordsBefore, long Offset)
{
    /// <summary>A gust that is matched this near to it is of the same storm, and so not its peak.</summary>
    private const long Neighbourhood = 2 * TimeSpan.TicksPerDay;

    /// <summary>Whether it is above every gust that was kept around it.</summary>
    public bool Tops(RowBuffer records) =>
        !IsMatched(records, RecordsBefore - 1, step: -1) && !IsMatched(records, RecordsBefore, step: 1);

    private bool IsMatched(RowBuffer records, int start, int step)
    {
        for (int i = start; i >= 0 && i < records.Length && Math.Abs(records[i].Ticks - Ticks) <= Neighbourhood; i += step)
        {
            if (records[i].Gust >= Speed)
                return true;
        }
        return false;
    }
}
