namespace WindStats;

/// <summary>
/// The records of one block of lines, in file order, and what went wrong in it. Lines count from the block's start.
/// </summary>
internal sealed class Batch
{
    public RowBuffer Rows { get; } = new();

    /// <summary>The first row of each run of rows from one station and height.</summary>
    public List<(int Start, Label Label)> Runs { get; } = [];

    public Tally Tally { get; set; } = new();

    public int Bytes { get; set; }

    public IEnumerable<(Label Label, int Start, int Count)> Parts() =>
        Runs.Select((run, i) => (run.Label, run.Start, (i + 1 < Runs.Count ? Runs[i + 1].Start : Rows.Length) - run.Start));
}

/// <summary>What became of the rows of a file, or of a part of it.</summary>
internal sealed class Tally
{
    public long Lines,
        Read,
        Missing,
        Records;

    public Problem Unreadable,
        BadDirections;

    /// <summary>A line that looks like the header of another table, and how many records came before it.</summary>
    public (long Line, long Records)? OtherHeader;

    public long? UnclosedQuoteLine;

    public void Append(Tally next)
    {
        Unreadable.Append(next.Unreadable, Lines);
        BadDirections.Append(next.BadDirections, Lines);
        OtherHeader ??= next.OtherHeader is var (line, records) ? (Lines + line, Records + records) : null;
        UnclosedQuoteLine ??= Lines + next.UnclosedQuoteLine;
        (Lines, Read, Missing, Records) = (Lines + next.Lines, Read + next.Read, Missing + next.Missing, Records + next.Records);
    }
}

/// <summary>How often something went wrong, and the first case.</summary>
internal record struct Problem(long Count, long Line, string? Example)
{
    public void Append(Problem next, long linesBefore) =>
        this = Count > 0 ? this with { Count = Count + next.Count } : next with { Line = linesBefore + next.Line };
}
