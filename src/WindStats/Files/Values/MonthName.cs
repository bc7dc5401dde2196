namespace WindStats.Files;

/// <summary>Knows a month by its first letters, in the languages of western Europe.</summary>
internal static class MonthName
{
    private static readonly TextPattern[] Beginnings =
    [
        .. new[]
        {
            "jan|ene",
            "fe[bv]",
            "mar|mrz|maer|mrt",
            "a[pvb]r",
            "ma[iy]|mei",
            "jun|juin",
            "jul|juil",
            "aug|ago|aou",
            "se[pt]",
            "o[ck]t|out",
            "nov",
            "de[cz]|dic",
        }.Select(names => new TextPattern($"^({names})")),
    ];

    /// <summary>1 for January to 12 for December; 0 where the word is no month.</summary>
    public static int Number(ReadOnlySpan<byte> word)
    {
        string plain = TextPattern.Plain(TextFile.Decode(word));
        return Array.FindIndex(Beginnings, names => names.IsIn(plain)) + 1;
    }
}
