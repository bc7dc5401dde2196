namespace WindStats.Files;

/// <summary>The gusts of rows that gave no record for want of a mean speed: how many, and the highest with its line.</summary>
internal record struct LostGusts(long Count, double Highest, long Line, bool MayHoldPeak)
{
    public void Append(LostGusts next, long linesBefore)
    {
        if (next.Highest > Highest)
        {
            Highest = next.Highest;
            Line = linesBefore + next.Line;
        }
        Count += next.Count;
        MayHoldPeak |= next.MayHoldPeak;
    }
}
