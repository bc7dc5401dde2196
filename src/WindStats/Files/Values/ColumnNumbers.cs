namespace WindStats.Files;

/// <summary>
/// Reads a whole column of a small table, because only its other cells tell whether "1.850" is 1.85 or 1850.
/// </summary>
internal static class ColumnNumbers
{
    private static readonly TextPattern Grouped = new(@"^-?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$");
    private static readonly TextPattern Decimals = new(@"([.,])\d+(e[-+]?\d+)?$");

    /// <summary>The number in each cell, or NaN.</summary>
    /// <param name="column">The cells.</param>
    /// <param name="beside">The cells of another column, which may show the table's decimal mark.</param>
    public static double[] Read(IEnumerable<string> column, IEnumerable<string> beside)
    {
        string[] cells = [.. column.Select(Tidied)];
        string thousandsMark = ThousandsMark(cells, beside);
        return [.. cells.Select(cell => NumberText.Plain(Grouped.Capture(cell) == thousandsMark ? Ungrouped(cell) : cell))];
    }

    /// <summary>The number in a cell of a column that never reaches a thousand, or NaN.</summary>
    public static double Small(string cell) => NumberText.Plain(Tidied(cell));

    /// <summary>A cell that runs into NULs has lost its last digits.</summary>
    private static string Tidied(string cell) =>
        cell.Contains('\0', StringComparison.Ordinal) ? "" : NumberText.WithLeadingMinus(NumberText.Tidied(cell));

    private static string ThousandsMark(string[] cells, IEnumerable<string> beside)
    {
        if (DecimalMark(cells) is { } own)
            return Other(own);
        string? repeated = cells.FirstOrDefault(cell => Grouped.IsIn(cell) && !NumberText.IsNumber(cell));
        if (Grouped.Capture(repeated ?? AfterHundreds(cells) ?? "") is { } shown)
            return shown;
        return Other(DecimalMark(beside) ?? ".");
    }

    /// <summary>A cell such as "1.850" next to one such as "980": the column does not leap a hundredfold there.</summary>
    private static string? AfterHundreds(string[] cells)
    {
        return cells.Where((cell, i) => IsFewThousands(cell) && (IsHundreds(i - 1) || IsHundreds(i + 1))).FirstOrDefault();

        static bool IsFewThousands(string cell) => Grouped.IsIn(cell) && NumberText.Plain(cell) < 10;

        bool IsHundreds(int i) => cells.ElementAtOrDefault(i) is { Length: 3 } cell && NumberText.Plain(cell) >= 100;
    }

    private static string? DecimalMark(IEnumerable<string> cells) =>
        cells.Where(cell => !Grouped.IsIn(cell)).Select(Decimals.Capture).FirstOrDefault(mark => mark is not null);

    private static string Other(string mark) => mark == "." ? "," : ".";

    private static string Ungrouped(string cell) => string.Concat(cell.Where(c => c is not ('.' or ',')));
}
