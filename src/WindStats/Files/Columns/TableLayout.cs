using CsvHelper;
using WindStats.Records;

namespace WindStats.Files;

/// <summary>Where a file's table is and what its columns hold. A known format adjusts what the general rules found.</summary>
/// <param name="File">The text.</param>
/// <param name="Separator">What stands between cells.</param>
/// <param name="HeaderLine">The line of the column names, counted from 0; −1 where there is none.</param>
/// <param name="DataLine">The first line of data.</param>
/// <param name="Columns">A cell that holds several quantities has a column for each.</param>
internal sealed record TableLayout(TextFile File, char Separator, int HeaderLine, int DataLine, List<Column> Columns)
{
    private const int MostUnitRows = 4;

    private static readonly TextPattern SpacedUnit = new(@"\s+(?=[(\[])");

    public WindFileFormat Format { get; init; }

    public string? Station { get; init; }

    public bool IsTypicalYear { get; init; }

    /// <summary>Whether the format lets rows have more cells than the header has names.</summary>
    public bool AllowsExtraCells { get; init; }

    public IEnumerable<string> Preamble => File.Lines.Take(DataLine).Where((_, line) => line != HeaderLine);

    /// <summary>The first rows, as text.</summary>
    public List<string[]> Sample => field ??= [.. Rows().Select(CellText.Texts).Where(cells => CellText.Width(cells) > 0).Take(100)];

    /// <summary>The table whose header is on a given line.</summary>
    public static TableLayout At(TextFile file, int line, char? separator = null)
    {
        var lines = file.Lines;
        int next = line + 1;
        string header = lines[line];

        // A spreadsheet cell may hold a line break.
        int closing =
            header.AsSpan().Count('"') % 2 == 0
                ? -1
                : Enumerable
                    .Range(next, Math.Min(30, lines.Count - next))
                    .TakeWhile(i => !char.IsAsciiDigit(lines[i].TrimStart('"').FirstOrDefault()))
                    .FirstOrDefault(i => lines[i].AsSpan().Count('"') % 2 == 1, -1);
        if (closing > 0)
            (header, next) = (string.Join(' ', lines[line..(closing + 1)]), closing + 1);

        char chosen = separator
            ?? CellText
                .Separators[..^1]
                .Where(header.Contains)
                .DefaultIfEmpty(CellText.Spaces)
                .MaxBy(mark => CellText.Split(header, mark).Length);
        List<string[]> below = [];
        int data = next;
        for (
            ;
            data < lines.Count && below.Count <= MostUnitRows && CellText.Split(lines[data], chosen) is var cells && !IsData(cells);
            data++
        )
        {
            if (CellText.Width(cells) > 0)
                below.Add(cells);
        }
        if (below.Count > MostUnitRows)
            (data, below) = (next, []);

        header = header.TrimStart('#', ' ');
        string[] first = data < lines.Count ? CellText.Split(lines[data], chosen) : [];
        string[] names = chosen == CellText.Spaces ? SpacedNames(header, first) : CellText.Split(header, chosen);
        if (chosen == CellText.Spaces)
            below.RemoveAll(cells => cells.Length != names.Length);
        return new(file, chosen, line, data, ColumnNames.Describe(names, below));
    }

    /// <summary>The table whose header is the first line that matches; null where none does.</summary>
    public static TableLayout? Under(TextFile file, TextPattern header, char? separator = null) =>
        file.WordLines.Take(1000).FirstOrDefault(line => header.IsIn(file.Lines[line]), -1) is var found and >= 0
            ? At(file, found, separator)
            : null;

    /// <summary>A table with no header, whose columns are known by number.</summary>
    public static TableLayout Headless(TextFile file, char separator, int dataLine, params Column[] known) =>
        new(
            file,
            separator,
            -1,
            dataLine,
            [
                .. CellText
                    .Split(file.Lines[dataLine], separator)
                    .Select((_, i) => Array.Find(known, column => column.Index == i) ?? new(i, Prose.Of($"{i + 1}"))),
            ]
        );

    public static bool IsData(string[] cells) =>
        cells.Any(IsValue) || (cells is [{ Length: > 0 and < 10 } only] && ValueReader.IsCalmOrMissing(only));

    public static bool IsValue(string cell) =>
        cell.AsSpan().ContainsAnyInRange('0', '9')
        && (
            NumberText.IsNumber(cell)
            || TimeStamp.Parse(cell).HasDate
            || (
                NumberText.WithSuffix(cell) is ( >= 0 and not 0.1, var suffix)
                && UnitNames.Exactly(suffix, Quantity.Speed) is not null
            )
        );

    /// <summary>Every row of data. The reader is the same object each time, and moves on with the sequence.</summary>
    public IEnumerable<CsvReader> Rows()
    {
        foreach (var block in File.BlocksFrom(DataLine))
        {
            using (var csv = CellText.Reader(CellText.Prepared(block.Bytes, Separator), Separator))
            {
                while (csv.Read())
                    yield return csv;
            }
            block.Release();
        }
    }

    public IEnumerable<string> SampleOf(Column column) =>
        Sample.Select(row => row.ElementAtOrDefault(column.Index) ?? "").Where(cell => !NumberText.IsMissing(cell));

    public IEnumerable<Column> Holding(Quantity quantity) => Columns.Where(column => column.Quantity == quantity);

    /// <summary>The column that the user named, by its name or its number.</summary>
    public Column? Find(string name, Quantity wanted) =>
        Columns.Where(column => column.IsNamed(name)).MinBy(column => column.Quantity != wanted)
        ?? Columns.Find(column => column.Index + 1 == NumberText.Plain(name));

    public Column Require(string name, Quantity wanted, string parameter) =>
        Find(name, wanted)
        ?? throw new WindStatsException(
            Fault.ColumnNotFound,
            $"There is no column {Prose.Quote(name)}. Choose {parameter} from: {ColumnList()}."
        );

    public string ColumnList() =>
        Prose.List(
            Columns
                .DistinctBy(column => column.Index)
                .Where(column => column.Name.Length > 0)
                .Select(column => Prose.Quote(column.Name))
        );

    /// <summary>The first thing that a pattern captures above the data.</summary>
    public string? Above(TextPattern pattern) => Preamble.Select(pattern.Capture).FirstOrDefault(found => found is not null);

    public TableLayout Change(Func<Column, Column> change) => this with { Columns = [.. Columns.Select(change)] };

    /// <summary>Says what the column of a given name holds, if there is one.</summary>
    public TableLayout With(string name, Quantity quantity, Unit? unit = null, int rank = 0, params double[] codes) =>
        Change(column =>
            column.IsNamed(name)
                ? new(column.Index, column.Name, quantity)
                {
                    Unit = unit,
                    Rank = rank,
                    Codes = codes,
                }
                : column
        );

    /// <summary>Forgets what the names suggested, for a format that says it all.</summary>
    public TableLayout Undescribed() => Change(column => new(column.Index, column.Name));

    /// <summary>Gives the format's unit to those columns of a quantity that name none.</summary>
    public TableLayout Assuming(Quantity quantity, Unit? unit) =>
        Change(column => column.Quantity == quantity ? column with { Unit = column.Unit ?? unit } : column);

    /// <summary>Between spaces, a name may be several words, and one name may stand over both a date and a time.</summary>
    private static string[] SpacedNames(string header, string[] row)
    {
        int clock = Array.FindIndex(row, cell => TimeStamp.Parse(cell) is { HasClock: true, HasDate: false });
        string[][] readings =
        [
            CellText.Split(SpacedUnit.Replace(header, ""), CellText.Spaces),
            header
                .Replace("\t", "  ", StringComparison.Ordinal)
                .Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
        ];
        return Array.Find(readings, names => names.Length == row.Length)
            ?? (
                clock > 0 && Array.Find(readings, names => names.Length == row.Length - 1) is { } joined
                    ? [.. joined[..clock], "time", .. joined[clock..]]
                    : readings[0]
            );
    }
}
