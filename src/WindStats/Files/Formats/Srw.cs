using WindStats.Records;

namespace WindStats.Files;

/// <summary>Wind resource files of NREL's System Advisor Model: rows of quantity, unit and height, and no times.</summary>
internal static class Srw
{
    private const int QuantityLine = 2;
    private const int HeightLine = 4;
    private const int DataLine = 5;

    private static readonly TextPattern Quantities = new(@"^((Temperature|Pressure|Direction|Speed|Velocity)\W*){2,}$");

    public static TableLayout? Describe(TextFile file)
    {
        if (file.Lines.Count <= DataLine || !Quantities.IsIn(file.Lines[QuantityLine]))
            return null;

        // The general rules may take the row of heights for the first row of data.
        var table = TableLayout.At(file, QuantityLine);
        if (table.DataLine is not (HeightLine or DataLine))
            return null;

        // Heights rise from sensor to sensor but are shared by a sensor's columns, which a row of measurements is not.
        double[] heights = [.. CellText.Split(file.Lines[HeightLine], table.Separator).Select(NumberText.Plain)];
        bool sharesHeights = heights.Distinct().Count() < heights.Length;
        bool isNamedSrw = file.Content.FileName.Contains(".srw", StringComparison.OrdinalIgnoreCase);
        if (heights.Length < table.Columns.Count || !(sharesHeights || isNamedSrw))
            return null;

        var columns = table.Columns.Select(column => column with { Height = Row.Known(heights[column.Index]) });
        return new(file, table.Separator, QuantityLine, DataLine, [.. columns])
        {
            Station = Path.GetFileNameWithoutExtension(file.Content.FileName),
        };
    }
}
