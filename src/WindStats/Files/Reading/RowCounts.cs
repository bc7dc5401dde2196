namespace WindStats.Files;

/// <summary>What became of the rows of a file, or of a part of it.</summary>
internal sealed class RowCounts
{
    public long Lines,
        Read,
        Missing,
        Records;

    public RowProblem Unreadable,
        BadDirections;

    /// <summary>A line that looks like the header of another table, and how many records came before it.</summary>
    public (long Line, long Records)? OtherHeader;

    public long? UnclosedQuoteLine;

    public void Append(RowCounts next)
    {
        Unreadable.Append(next.Unreadable, Lines);
        BadDirections.Append(next.BadDirections, Lines);
        OtherHeader ??= next.OtherHeader is var (line, records) ? (Lines + line, Records + records) : null;
        UnclosedQuoteLine ??= Lines + next.UnclosedQuoteLine;
        (Lines, Read, Missing, Records) = (Lines + next.Lines, Read + next.Read, Missing + next.Missing, Records + next.Records);
    }
}
