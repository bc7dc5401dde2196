namespace WindStats.Files;

/// <summary>Puts a variable's names and attributes through the rules for the names of columns.</summary>
internal static class NetCdfMeaning
{
    private static readonly TextPattern Eastward = new(@"eastward|zonal|\b[ux] (wind|comp)|wind u\b");
    private static readonly TextPattern Northward = new(@"northward|meridional|\b[vy] (wind|comp)|wind v\b");

    /// <summary>Parts of the wind, and winds that did not blow.</summary>
    private static readonly TextPattern Derived = new("neutral|geostrophic|anomal|tendency|storm motion|drift|ice velocity");
    private static readonly TextPattern Statistic = new(@"time: *(maximum|minimum|standard_deviation)");
    private static readonly TextPattern WindStandardName = new("^(wind_speed|wind_from_direction|(east|north)ward_wind)$");

    public static Column Of(NetCdfVariable variable, NetCdfFile file)
    {
        var column = Described(variable, Spaced(variable.LongName));

        // A long name is free text, and may hold a word that misleads, as in "relative to true north".
        if (column.Quantity == Quantity.Other && WindStandardName.IsIn(variable.StandardName))
            column = Described(variable, longName: "");
        var unit = UnitNames.In(variable.Units, column.Quantity);
        bool hasForeignUnit = column.Quantity.IsComponent && unit is null && variable.Units.Length > 0;
        bool isOther = hasForeignUnit || Derived.IsIn(Spaced($"{variable.LongName} {variable.StandardName}"));
        return column with
        {
            Name = variable.Name,
            Quantity = isOther ? Quantity.Other : column.Quantity,
            Unit = variable.Units.Length > 0 ? unit : column.Unit,
            Height = StatedHeight(variable, file) ?? HeightInNames(variable),
        };
    }

    private static string Spaced(string text) => text.Replace('_', ' ').Replace('-', ' ');

    /// <summary>Each name is tried in turn, while a word in any of them can rule a meaning out.</summary>
    private static Column Described(NetCdfVariable variable, string longName)
    {
        string standardName = Spaced(variable.StandardName);
        string statistic = Statistic.Capture(variable.Attributes.Text("cell_methods")) ?? "";
        string words = $"{longName}, {standardName}, {Spaced(variable.Name)}, {statistic}";
        List<string> names = [variable.Name, longName, standardName];
        if (Eastward.IsIn(words))
            names.Insert(0, "eastward wind");
        else if (Northward.IsIn(words))
            names.Insert(0, "northward wind");
        var readings = names.ConvertAll(name => ColumnNames.Describe(0, name, $"{words} ({variable.Units})"));
        return readings.Find(IsMeasurement) ?? readings[0] with { Quantity = Quantity.Other };
    }

    private static bool IsMeasurement(Column column) =>
        column.Quantity.IsComponent
        || column.Quantity is Quantity.Speed or Quantity.Direction or Quantity.Gust or Quantity.Deviation
        || column.Quantity is Quantity.Temperature or Quantity.Pressure;

    /// <summary>From the one scalar coordinate that is a height, or else from an attribute.</summary>
    private static double? StatedHeight(NetCdfVariable variable, NetCdfFile file)
    {
        string[] coordinates = variable.Attributes.Text("coordinates").Split(' ');
        var heights = file.Variables.FindAll(other => coordinates.Contains(other.Name) && other.Size == 1 && other.IsHeight);

        // xarray lists every scalar coordinate of a file on each variable, so a height in the names outranks it.
        double? coordinate = heights is [var only] ? HeightInNames(variable) ?? only.ReadAll()[0] : null;
        double? height = coordinate ?? variable.Attributes.Number("height") ?? variable.Attributes.Number("sensor_height");
        return height > 0 ? height : null;
    }

    /// <summary>A bare number, as in u850, is a height unless the long name shows it to be a pressure level.</summary>
    private static double? HeightInNames(NetCdfVariable variable)
    {
        string names = Spaced($"{variable.LongName}, {variable.StandardName}, {variable.Name}");
        bool namesPressureLevel = UnitNames.In(variable.LongName, Quantity.Pressure) is not null;
        return NameText.HeightIn(names) ?? (namesPressureLevel ? null : ColumnNames.Describe([variable.Name], [])[0].Height);
    }
}
