namespace WindStats.Files;

/// <summary>How often something went wrong, and the first case.</summary>
internal record struct RowProblem(long Count, long Line, string? Example)
{
    public void Append(RowProblem next, long linesBefore)
    {
        if (Count == 0)
        {
            Line = linesBefore + next.Line;
            Example = next.Example;
        }
        Count += next.Count;
    }

    /// <summary>Counts one more case.</summary>
    public void Add(long line, string example) => Append(new(1, line, example), linesBefore: 0);
}
