using System.Text;

namespace WindStats.Files;

/// <summary>Takes a column's name apart: its words, its height, its averaging period and what stands in brackets.</summary>
internal static class NameText
{
    public const double MetersPerFoot = 0.3048;

    private const string Number = @"(?<![\d.,])(\d+(?:[.,]\d+)?)";

    /// <summary>In "80mmax" and "80mmean" the first m is metres, and "Spd80mS" is on the south boom.</summary>
    private const string Meters = $"(?>m(?:et(?:er|re)s?)?)(?!{RestOfOtherWord}|{RestOfSpeedUnit})";
    private const string RestOfOtherWord = @"[ií]n|[aá]x|ean|ed|oy|ittel|b|m(?![aie])|(?<= m)(?-i:n)\b";
    private const string RestOfSpeedUnit = "/s|ph|ps|ile|i/|[ .]?s-1|[ _]?per[ _]?s|(?<=_m)s(?![a-z])";
    private const string Feet = "ft(?!/)|feet(?!/)";

    private static readonly TextPattern Height = new($"{Number}[ _]?({Meters}|{Feet})");
    private static readonly TextPattern Period = new(@"(?<![\d.,])\d+[ -]?min(ute)?s?");
    private static readonly TextPattern Brackets = new(@"[(\[].*?[)\]]");

    public static bool HasHeight(string text) => Height.IsIn(text);

    /// <summary>The first height that is written with its unit, in metres.</summary>
    public static double? HeightIn(string text)
    {
        var height = Height.Match(text);
        if (!height.Success)
            return null;
        bool isInFeet = char.ToLowerInvariant(height.Groups[2].Value[0]) == 'f';
        return NumberText.Plain(height.Groups[1].Value) * (isInFeet ? MetersPerFoot : 1);
    }

    public static string WithoutHeightAndPeriod(string text) => Period.Replace(Height.Replace(text, " "), " ");

    public static string WithoutBrackets(string text) => Brackets.Replace(text, " ");

    public static IEnumerable<string> InBrackets(string text)
    {
        for (var part = Brackets.Match(text); part.Success; part = part.NextMatch())
            yield return part.Value[1..^1].Trim();
    }

    /// <summary>Plain lower-case words, split at punctuation, at digits and inside camelCase.</summary>
    public static string Words(string text)
    {
        var words = new StringBuilder();
        char last = ' ';
        foreach (char c in text)
        {
            bool startsWord = (char.IsLower(last) && char.IsUpper(c)) || char.IsDigit(last) != char.IsDigit(c);
            if (startsWord)
                words.Append(' ');
            bool isCombiningAccent = c is >= '\u0300' and <= '\u036F';
            words.Append(char.IsLetterOrDigit(c) || isCombiningAccent ? c : ' ');
            last = c;
        }
        return string.Join(' ', TextPattern.Plain(words.ToString()).Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>The words without a height, other numbers, or the letters of m/s.</summary>
    public static string BareWords(string name)
    {
        string[] words = Words(Height.Replace(name, " ")).Split(' ');
        return string.Join(' ', words.Where(word => !NumberText.IsNumber(word) && word is not ("ms" or "m" or "s")));
    }
}
