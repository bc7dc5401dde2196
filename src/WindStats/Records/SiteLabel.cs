namespace WindStats.Records;

/// <summary>Which data a result describes. Data with different labels is never pooled unasked.</summary>
internal readonly record struct SiteLabel(string? Station, double? Height, string? Group = null)
{
    public static IComparer<SiteLabel> ByStationAndHeight { get; } =
        Comparer<SiteLabel>.Create(
            (a, b) =>
                string.CompareOrdinal(a.Station, b.Station) is var order and not 0 ? order : Nullable.Compare(a.Height, b.Height)
        );

    public override string ToString() =>
        string.Join(
            ", ",
            new[]
            {
                Station,
                Height is null ? null : Prose.Of($"{Height:0.##} m"),
                Group is null ? null : $"group {Group}",
            }.OfType<string>()
        );
}
