namespace WindStats.Energy;

/// <summary>The user's sizes for parts of an uncertainty.</summary>
/// <param name="Sizes">Shares, by name.</param>
/// <param name="ReplaceDefaults">Whether they stand in for all the default parts, and not just those of their names.</param>
internal sealed record GivenParts(IReadOnlyList<(string Name, double Size)> Sizes, bool ReplaceDefaults)
{
    public static GivenParts None { get; } = new([], ReplaceDefaults: false);

    /// <summary>The parts that apply, given those that would have.</summary>
    public IEnumerable<(string Name, double Size, UncertaintySource Source)> Over(
        IEnumerable<(string Name, double Size, UncertaintySource Source)> usual
    )
    {
        var names = Sizes.Select(part => Letters(part.Name)).ToHashSet();
        var kept = usual.Where(part => !names.Contains(Letters(part.Name)));
        return kept.Where(part => !ReplaceDefaults || part.Source == UncertaintySource.Measured)
            .Concat(Sizes.Select(part => (part.Name, part.Size, UncertaintySource.Given)));
    }

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
