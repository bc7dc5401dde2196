using WindStats.Records;

namespace WindStats.Files;

/// <summary>
/// The records of one block of lines, in file order, and what went wrong in it. Lines count from the block's start.
/// </summary>
internal sealed class ParsedBlock
{
    public RowBuffer Rows { get; } = new();

    /// <summary>The first row of each run of rows from one station and height.</summary>
    public List<(int Start, SiteLabel Label)> Runs { get; } = [];

    public RowCounts Tally { get; set; } = new();

    public int Bytes { get; set; }

    public IEnumerable<(SiteLabel Label, int Start, int Count)> Parts() =>
        Runs.Select((run, i) => (run.Label, run.Start, (i + 1 < Runs.Count ? Runs[i + 1].Start : Rows.Length) - run.Start));
}
