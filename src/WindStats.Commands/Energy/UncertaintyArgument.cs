using System.Collections;
using WindStats.Energy;
using WindStats.Files;

namespace WindStats.Commands;

/// <summary>Reads the parts of an uncertainty: a hashtable of named ones, or numbers in place of all the defaults.</summary>
internal static class UncertaintyArgument
{
    private const double Largest = 0.5;

    public static GivenParts Parts(PSObject? given, string parameter)
    {
        if (given is null)
            return GivenParts.None;
        if (given.BaseObject is IDictionary named)
            return new([.. named.Keys.Cast<object>().Select(name => ($"{name}", Share(named[name])))], ReplaceDefaults: false);
        var sizes = LanguagePrimitives.GetEnumerable(given)?.Cast<object?>() ?? [given];
        return new([.. sizes.Select((size, place) => (Prose.Of($"{parameter}{place + 1}"), Share(size)))], ReplaceDefaults: true);

        double Share(object? size)
        {
            double share = NumberText.Plain(Prose.Of($"{PropertyBag.Bare(size)}"));
            return share is >= 0 and <= Largest
                ? share
                : throw WindCmdlet.Invalid($"-{parameter} takes shares from 0 to {Largest}, such as 0.02 for 2%, not '{size}'.");
        }
    }
}
