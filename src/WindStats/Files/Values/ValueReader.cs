using System.Runtime.CompilerServices;
using CsvHelper;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>
/// Reads one column's cells into the unit that records use. Missing is NaN; see also <see cref="NumberText.Unreadable"/>.
/// </summary>
internal sealed class ValueReader(Column column, Unit unit, string[] missingValues)
{
    private static readonly TextPattern Calm = new("^(calme?|calm[ao]|calmaria|windstill(e)?|still|c)$");
    private static readonly TextPattern Variable = new("^(vrb|var|variab[a-z]*|variavel|umlaufend|v)$");
    private static readonly TextPattern German = new("richt");
    private static readonly TextPattern Romance = new(@"\bvento?\b|viento|direccion|direcao");

    private readonly int _index = column.Index;
    private readonly Column.Parser? _parser = column.CellParser;
    private readonly double[] _codes = [.. column.Codes, .. missingValues.Select(NumberText.Plain).Where(double.IsFinite)];
    private readonly bool _converts = unit is not { Multiplier: 1, Divisor: 1, Zero: 0 };

    public Column Column => column;

    public Unit Unit => unit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Read(CsvReader row)
    {
        var cell = row.GetSpan(_index);
        double written = _parser is null ? NumberText.Plain(cell) : _parser(cell);
        if (double.IsNaN(written))
            return _parser is null && !cell.IsEmpty ? FromWords(TextFile.Decode(cell)) : double.NaN;
        if (_codes.Length > 0 && _codes.AsSpan().Contains(written))
            return double.NaN;
        return _converts ? unit.Read(written) : written;
    }

    public double Read(string text)
    {
        double written = NumberText.Plain(text);
        return double.IsNaN(written) ? FromWords(text) : unit.Read(written);
    }

    public static bool IsCalmOrMissing(string text) => NumberText.IsMissing(text) || Calm.IsIn(text);

    private double FromWords(string text)
    {
        text = text.Trim();
        if (NumberText.IsMissing(text) || missingValues.Contains(text, StringComparer.OrdinalIgnoreCase))
            return double.NaN;
        var (value, suffix) = NumberText.WithSuffix(text);
        if (!double.IsNaN(value))
        {
            var ownUnit = suffix.Length == 0 ? unit : UnitNames.Exactly(suffix, column.Quantity);
            if (ownUnit is null)
                return NumberText.Unreadable;
            return _codes.Contains(value) ? double.NaN : ownUnit.Read(value);
        }

        string word = TextPattern.Plain(text);
        return column.Quantity switch
        {
            Quantity.Speed or Quantity.Gust when Calm.IsIn(word) => 0,
            Quantity.Direction when Calm.IsIn(word) || Variable.IsIn(word) => double.NaN,
            Quantity.Direction => FromCompassPoint(word),
            _ => NumberText.Unreadable,
        };
    }

    private double FromCompassPoint(string word)
    {
        double degrees = CompassPoint(word, column.Name);
        return double.IsNaN(degrees) ? NumberText.Unreadable : degrees;
    }

    /// <summary>"NNE", "North" or "south-west". O is east in German and west in French, so the column's name decides.</summary>
    public static double CompassPoint(string word, string columnName = "")
    {
        string letters = string.Concat(word.ToUpperInvariant().Where(c => c is not (' ' or '-' or '_')));
        foreach (string name in (string[])["NORTH", "SOUTH", "EAST", "WEST"])
            letters = letters.Replace(name, name[..1], StringComparison.Ordinal);
        if (letters.AsSpan().ContainsAny("OLZ"))
        {
            string language = TextPattern.Plain(columnName);
            if (German.IsIn(language))
                letters = letters.Replace('O', 'E').Replace('Z', 'S');
            else if (Romance.IsIn(language))
                letters = letters.Replace('O', 'W').Replace('L', 'E');
        }
        return Compass.Of(letters);
    }
}
