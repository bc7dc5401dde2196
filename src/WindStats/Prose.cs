using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace WindStats;

/// <summary>An interpolated string whose numbers and dates read the same in every culture.</summary>
[InterpolatedStringHandler]
internal readonly struct Prose(int literalLength, int formattedCount)
{
    private readonly StringBuilder _text = new(literalLength + (8 * formattedCount));

    public static string Of(Prose prose) => prose.ToString();

    /// <summary>"1 row", "2,500 rows".</summary>
    public static string Count(double count, string noun) => Of($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>To one decimal: "1 day", "1.5 days".</summary>
    public static string Amount(double amount, string noun)
    {
        string number = Of($"{amount:0.#}");
        return number == "1" ? $"1 {noun}" : $"{number} {noun}s";
    }

    /// <summary>A list, cut short so that a message stays readable.</summary>
    public static string List<T>(IEnumerable<T> items, int most = 40)
    {
        var texts = items.Select(item => Of($"{item}")).ToList();
        return string.Join(", ", texts.Take(most)) + (texts.Count > most ? Of($" and {texts.Count - most} more") : "");
    }

    /// <summary>The user's text in quotes, shortened and without control characters.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(60).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 60 ? "..." : "")}'";

    public static implicit operator Prose(string text) => $"{text}{string.Empty}";

    public void AppendLiteral(string text) => _text.Append(text);

    public void AppendFormatted<T>(T value, string? format = null) =>
        _text.Append(
            value switch
            {
                DateTime time when format is null => time.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
                IFormattable number => number.ToString(format, CultureInfo.InvariantCulture),
                _ => value?.ToString(),
            }
        );

    public override string ToString() => _text.ToString();
}
