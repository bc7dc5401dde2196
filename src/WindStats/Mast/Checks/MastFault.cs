namespace WindStats.Mast;

/// <summary>A finding on a mast, and the readings that it makes false.</summary>
/// <param name="Finding">What to tell.</param>
/// <param name="Cups">The cup at fault, or all that share the vane at fault.</param>
/// <param name="Steps">When, by the steps of the mast's table.</param>
/// <param name="IsOfVane">Whether only the direction is false.</param>
internal sealed record MastFault(WindFinding Finding, IReadOnlyList<Cup> Cups, int[] Steps, bool IsOfVane = false)
{
    public FindingKind Kind => Finding.Kind;

    /// <summary>The steps at which some faults make a cup's speed false, or its direction.</summary>
    public static HashSet<int> StepsOf(IEnumerable<MastFault> faults, Cup cup, bool ofVane = false) =>
        [.. faults.Where(fault => fault.IsOfVane == ofVane && fault.Cups.Contains(cup)).SelectMany(fault => fault.Steps)];
}
