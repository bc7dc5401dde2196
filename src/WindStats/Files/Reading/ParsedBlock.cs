using WindStats.Records;

namespace WindStats.Files;

/// <summary>
/// The records of one block of lines, in file order, and what went wrong in it. Lines count from the block's start.
/// </summary>
internal sealed class ParsedBlock
{
    public RowBuffer Rows { get; set; } = new();

    public List<Run> Runs { get; } = [];

    public RowCounts Tally { get; set; } = new();

    /// <summary>Null where the table is not for the quick way. It is kept here so that its buffers serve again.</summary>
    public QuickRows? Quick { get; init; }

    public int Bytes { get; set; }

    public IEnumerable<LabelledRun> Parts()
    {
        for (int i = 0; i < Runs.Count; i++)
        {
            int end = i + 1 < Runs.Count ? Runs[i + 1].Start : Rows.Length;
            yield return new(Runs[i].Label, Runs[i].Start, end - Runs[i].Start);
        }
    }

    /// <summary>The first row of a run of rows from one station and height.</summary>
    public readonly record struct Run(int Start, SiteLabel Label);
}
