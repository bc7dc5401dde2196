using System.Text.Json;

namespace WindStats.Files;

/// <summary>Finds the tables in a JSON document, and chooses the longest that has winds.</summary>
internal static class JsonTableSearch
{
    /// <summary>One table, or one for each place where the document repeats itself for several.</summary>
    public static List<JsonTable> Choose(JsonElement root, Feedback feedback)
    {
        List<JsonTable> found = [];
        Collect(root, "", owner: default, root, found, feedback.Token);
        if (found.Count == 0)
            throw new WindStatsException(
                Fault.WrongFormat,
                "This JSON has neither an array of objects nor parallel arrays. "
                    + "Parse it yourself and pipe the rows to ConvertTo-WindRecord."
            );
        var byPath = found.GroupBy(table => table.Path).Select(group => group.ToList()).ToList();
        FileLimits.CheckColumns(byPath.Count);
        byPath = [.. byPath.OrderByDescending(tables => tables.Sum(table => (long)table.RowCount))];
        var withWind = byPath.FindAll(tables => tables[0].HasWind());
        var candidates = withWind.Count > 0 ? withWind : byPath;
        var chosen = candidates.Find(AreToldApart) ?? throw Nested(candidates[0][0]);
        var others = withWind.Where(tables => tables != chosen).Select(tables => tables[0].Title).ToList();
        if (others.Count > 0)
            feedback.Warn(
                $"Read {chosen[0].Title} only, though there are winds in {Prose.List(others, 5)} too. "
                    + $"For those, parse the JSON yourself and pipe the rows to ConvertTo-WindRecord."
            );
        return chosen;
    }

    private static bool AreToldApart(List<JsonTable> tables) =>
        tables.Count == 1 || tables.TrueForAll(table => JsonFacts.Place(table.Owner) is not null);

    private static WindStatsException Nested(JsonTable table) =>
        new(
            Fault.WrongFormat,
            $"The JSON has {table.Title} many times over, with no latitude and longitude to tell them apart. "
                + $"Parse it yourself and pipe the rows to ConvertTo-WindRecord."
        );

    private static void Collect(
        JsonElement value,
        string path,
        JsonElement owner,
        JsonElement root,
        List<JsonTable> found,
        CancellationToken token
    )
    {
        token.ThrowIfCancellationRequested();
        if (JsonTable.IsArrayOfObjects(value))
        {
            found.Add(new(value, path, owner, root));
            foreach (var row in value.EnumerateArray())
                Collect(row, path + "[]", owner, root, found, token);
        }
        else if (value.ValueKind == JsonValueKind.Object)
        {
            if (JsonTable.ParallelArrays(value).Count > 0)
                found.Add(new(value, path, owner, root));
            foreach (var member in value.EnumerateObject())
            {
                if (member.Value.ValueKind is JsonValueKind.Object or JsonValueKind.Array)
                    Collect(member.Value, $"{path}.{member.Name}".TrimStart('.'), value, root, found, token);
            }
        }
    }
}
