using System.Text.RegularExpressions;

namespace WindStats.Files;

/// <summary>
/// The words for one idea in column names. Each list has its entries between commas, in lower case without accents:
/// <code>
/// vent      the whole word       "vent moyen", but not "event"
/// wind*     the start of a word  "windspeed"
/// *valid    the end of a word    "invalid"
/// *speed*   anywhere             "windspeeds"
/// =year     the whole name       "year", but not "year built"
/// </code>
/// A name is first split into words at punctuation, at digits and inside camelCase, so "hh 24" is the entry for HH24.
/// A word that several languages share is listed once.
/// </summary>
internal sealed class Vocabulary
{
    /// <summary>English, and the abbreviations of loggers and weather services.</summary>
    public string English { get; init; } = "";
    public string French { get; init; } = "";
    public string German { get; init; } = "";
    public string Spanish { get; init; } = "";
    public string Portuguese { get; init; } = "";
    public string Dutch { get; init; } = "";
    public string Scandinavian { get; init; } = "";
    public string Italian { get; init; } = "";
    public string Finnish { get; init; } = "";
    public string Polish { get; init; } = "";
    public string Czech { get; init; } = "";
    public string Turkish { get; init; } = "";
    public string Russian { get; init; } = "";
    public string Chinese { get; init; } = "";
    public string Japanese { get; init; } = "";
    public string Korean { get; init; } = "";

    /// <summary>Entries, in any language, that count only at the start of a name.</summary>
    public string FirstWords { get; init; } = "";

    /// <summary>Regular expressions, for the little that a list cannot say.</summary>
    public string[] Patterns { get; init; } = [];

    private TextPattern Pattern => field ??= new(Expression());

    public bool IsIn(string words) => Pattern.IsIn(words);

    public string RemoveFrom(string words) => Pattern.Replace(words, "");

    private string Expression()
    {
        var alternatives = new List<string>(Patterns);
        string[] lists =
        [
            English, French, German, Spanish, Portuguese, Dutch, Scandinavian, Italian, Finnish,
            Polish, Czech, Turkish, Russian, Chinese, Japanese, Korean,
        ];

        // Names are made plain, which also takes Korean syllables apart, so the entries must be too.
        foreach (string entry in Entries(TextPattern.Plain(string.Join(',', lists))))
            alternatives.Add(ExpressionOf(entry));
        foreach (string entry in Entries(FirstWords))
            alternatives.Add("^" + ExpressionOf(entry));
        return string.Join('|', alternatives);
    }

    private static string[] Entries(string list) =>
        list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static string ExpressionOf(string entry)
    {
        if (entry.StartsWith('='))
            return "^" + Regex.Escape(entry[1..]) + "$";
        string start = entry.StartsWith('*') ? "" : @"\b";
        string end = entry.EndsWith('*') ? "" : @"\b";
        return start + Regex.Escape(entry.Trim('*')) + end;
    }
}
