namespace WindStats.LongTerm;

/// <summary>
/// Looks for a lasting change in a record against a reference, which shows far smaller ones than the record alone.
/// </summary>
internal static class ReferenceCheck
{
    /// <summary>The record's own findings, with its inhomogeneity judged against the reference where they share enough.</summary>
    public static List<WindFinding> Findings(WindSeries series, WindSeries reference, Feedback feedback)
    {
        var findings = WindFinding.In(series, feedback);
        var concurrence = new Concurrence(series, reference);
        var pairs = concurrence.Pairs();
        if (pairs.Length == 0)
            throw concurrence.TooLittleOverlap(0);
        if (concurrence.Change(pairs) is not { } change)
        {
            feedback.Warn("The record and its -Reference share under 36 months, so it was tested for changes only by itself.");
            return findings;
        }

        // A change that the reference shares is the climate's.
        findings.RemoveAll(finding => finding.Kind == FindingKind.Inhomogeneity);
        string name = reference.Station ?? "the reference";
        return change.IsBeyondChance ? [.. findings, change.Finding(series, name)] : findings;
    }
}
