namespace WindStats.Files;

/// <summary>What the text around a table says about its columns. It fills in only what the header leaves open.</summary>
internal sealed class Legend
{
    private const int LongestLine = 300;

    private static readonly TextPattern Entry = new(@"^[#*""\s]*([^:=]+?)\s*(?:[:=]|\s-\s)\s*(.+)$");
    private static readonly TextPattern CodeExplained = new(@"^[#* ]*(\w{1,8}) *[:=] [^,;|\t]*$");
    private static readonly TextPattern Section = new(@"^\[(.+)\]\W*$");
    private static readonly TextPattern UnitKey = new("^units?$");
    private static readonly TextPattern HeightKey = new("^((sensor|measurement)[ _])?height$");
    private static readonly TextPattern Elevation = new(@"elevation|altitude|sea level|\ba\.?m?\.?s\.?l\b");
    private static readonly TextPattern HyphenatedHeight = new(@"(?<=\d)-(?=m\b)");
    private static readonly TextPattern SensorHeight = new(
        @"(?:hub|anemometer|measurement|wind sensor)[ _-]?height\s*(?:[(\[](m|ft)[)\]])?""?\s*[:=,;\t][\s""]*"
            + @"(\d+(?:\.\d+)?)(?![\d.]|\s*[,;/\t]\s*\d)\s*(ft|feet|cm)?"
    );

    private readonly Dictionary<string, string> _entries = new(StringComparer.Ordinal);
    private readonly Dictionary<string, string> _sections = new(StringComparer.Ordinal);
    private readonly string _source;

    /// <summary>Reads entries such as "WS: wind speed (m/s)", and sections such as "[Cup]" with "unit=m/s" below.</summary>
    private Legend(IEnumerable<string> lines, string source)
    {
        _source = source;
        string? section = null;
        foreach (string line in lines.Where(line => line.Length <= LongestLine))
        {
            section = Section.Capture(line) ?? section;
            if (Entry.Match(line) is not { Success: true } entry)
                continue;
            var (key, value) = (entry.Groups[1].Value, entry.Groups[2].Value.Trim());
            _entries.TryAdd(key, HyphenatedHeight.Replace(value, " "));
            if (section is not null && UnitKey.IsIn(key))
                _sections[section] = $"{_sections.GetValueOrDefault(section)} ({value})";
            if (section is not null && HeightKey.IsIn(key))
                _sections[section] = $"{_sections.GetValueOrDefault(section)} {value}{(NumberText.IsNumber(value) ? " m" : "")},";
        }
    }

    /// <summary>The end of the file is read only where the speed, or its unit, is still unknown.</summary>
    public static TableLayout Applied(TableLayout table, ImportOptions options)
    {
        // -Height labels a lone speed, whatever the text says. Among several it chooses, and so needs their heights.
        bool takesHeights = options.Height is null || table.Holding(Quantity.Speed).Count() > 1;
        table = WithRowAbove(table);
        table = new Legend(table.Preamble, "the legend above the table").Describing(table, takesHeights);
        if (!table.Columns.Exists(column => IsSpeed(column) && column.Unit is not null))
            table = new Legend(Trailer.Of(table), "the legend below the table").Describing(table, takesHeights);
        return options.Height is null ? WithSensorHeight(table) : table;
    }

    /// <summary>Whether a line explains a code, as "FG = wind speed" does, and so is no header.</summary>
    public static bool IsEntry(string line) =>
        CodeExplained.Capture(line) is { } code && ColumnNames.Describe(0, code, code).Quantity == Quantity.Other;

    private static bool IsSpeed(Column column) => column.Quantity.GivesSpeed;

    /// <summary>A row of units or of heights may stand over the names, cell for cell.</summary>
    private static TableLayout WithRowAbove(TableLayout table)
    {
        const string Source = "the row above the header";
        string[] cells = table.HeaderLine > 0 ? CellText.Split(table.File.Lines[table.HeaderLine - 1], table.Separator) : [];
        if (cells.Length < 2 || cells.Length != table.Columns.Count || table.Separator == CellText.Spaces)
            return table;
        string[]? heights = HeightRow.Labelled(cells);
        return table.Change(column =>
        {
            var unit = UnitNames.Exactly(cells[column.Index].Trim('(', ')', '[', ']'), column.Quantity);
            if (column.Unit is null && unit is not null)
                return column with { Unit = unit, UnitSource = Source };
            if (column.Height is null && heights is not null)
                return column with { Height = NameText.HeightIn(heights[column.Index]), HeightSource = Source };
            return column;
        });
    }

    /// <summary>One height above the table, as in "Hub-Height=164", is that of a lone speed.</summary>
    private static TableLayout WithSensorHeight(TableLayout table)
    {
        bool hasHeights = table.Columns.Exists(column => IsSpeed(column) && column.Height is not null);
        if (hasHeights || table.Holding(Quantity.Height).Any() || table.Holding(Quantity.Speed).Count() != 1)
            return table;
        var heights = table
            .Preamble.Select(SensorHeight.Match)
            .Where(match => match.Success)
            .Select(match => match.Groups[2].Value + (match.Groups[3].Success ? match.Groups[3] : match.Groups[1]).Value)
            .Select(written => NumberText.IsNumber(written) ? NumberText.Plain(written) : NameText.HeightIn(written))
            .Distinct()
            .ToList();
        if (heights is not [> 0])
            return table;
        return table.Change(column =>
            IsSpeed(column) ? column with { Height = heights[0], HeightSource = "the text above the table" } : column
        );
    }

    private TableLayout Describing(TableLayout table, bool takesHeights)
    {
        var named = table.Columns.Select(column => column.Quantity).ToHashSet();
        return table.Change(column => TextOn(column) is { } text ? Described(column, text) : column);

        Column Described(Column column, string text)
        {
            var told = ColumnNames.Describe(column.Index, text, text);
            bool isOnlyOfItsKind = told.Quantity.IsWind && !named.Contains(told.Quantity);
            if (column.Quantity == Quantity.Other && isOnlyOfItsKind && WindWords.Wind.IsIn(NameText.Words(text)))
                column = WithRole(column, told);
            if (column.Unit is null && UnitNames.In(told.Description, column.Quantity) is { } unit)
                column = column with { Unit = unit, UnitSource = _source };
            if (takesHeights && column.Height is null && told.Height > 0 && !Elevation.IsIn(text))
                column = column with { Height = told.Height, HeightSource = _source };
            return column;
        }
    }

    private Column WithRole(Column column, Column told) =>
        column with
        {
            Quantity = told.Quantity,
            Rank = told.Rank,
            Description = $"{column.Description} {told.Description}",
            Unit = UnitNames.In(column.Description, told.Quantity),
            QuantitySource = _source,
        };

    /// <summary>A section speaks for all the statistics of its sensor, whose names start with its own.</summary>
    private string? TextOn(Column column)
    {
        if (_entries.TryGetValue(column.Name, out string? entry))
            return entry;
        string? section = _sections.Keys.Where(name => IsOfSensor(column.Name, name)).MaxBy(name => name.Length);
        return section is null ? null : _sections[section];
    }

    private static bool IsOfSensor(string column, string sensor) =>
        column.StartsWith(sensor, StringComparison.Ordinal) && !char.IsLetterOrDigit(column.ElementAtOrDefault(sensor.Length));
}
