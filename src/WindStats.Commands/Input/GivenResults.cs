using WindStats.Records;

namespace WindStats.Commands;

/// <summary>Results that the user gives as a parameter, to go with the samples that are piped in.</summary>
internal static class GivenResults
{
    /// <summary>The one for a sample: its own group's, its station's, or the only one.</summary>
    public static T For<T>(SiteLabel label, IReadOnlyList<T> results, string parameter)
        where T : WindResult
    {
        var match = results.FirstOrDefault(result => result.Label == label)
            ?? results.FirstOrDefault(result => result.Label == label with { Group = null });
        if (match is not null)
            return match;
        if (results is [{ Group: null } only] && (only.Station is null || label.Station is null))
            return only;
        throw WindCmdlet.Invalid(
            $"{parameter} holds nothing for this station, height and group; it is for: "
                + $"{Prose.List(results.Select(result => $"[{result.Label}]"), 5)}. Make it from the same records."
        );
    }
}
