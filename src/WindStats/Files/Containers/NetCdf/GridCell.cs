namespace WindStats.Files;

/// <summary>The one place that is read from a NetCDF file.</summary>
/// <param name="Place">Its centre; null where the file gives none.</param>
/// <param name="Indexes">Its index along each horizontal dimension.</param>
internal sealed record GridCell(GridPlace? Place, Dictionary<string, long> Indexes)
{
    /// <summary>How many places the file has.</summary>
    public double Among { get; init; } = 1;

    /// <summary>Whether the grid's own axes may be turned from north and east.</summary>
    public bool IsProjected { get; init; }
}
