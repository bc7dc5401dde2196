namespace WindStats.Files;

/// <summary>How often something went wrong, and the first case.</summary>
internal record struct RowProblem(long Count, long Line, string? Example)
{
    public void Append(RowProblem next, long linesBefore) =>
        this = Count > 0 ? this with { Count = Count + next.Count } : next with { Line = linesBefore + next.Line };
}
