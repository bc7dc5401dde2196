using WindStats.Records;

namespace WindStats.Files;

/// <summary>Wind resource files of NREL's System Advisor Model: rows of quantity, unit and height, and no times.</summary>
internal static class Srw
{
    private static readonly TextPattern Quantities = new(@"^((Temperature|Pressure|Direction|Speed)\W*){2,}$");

    public static TableLayout? Describe(TextFile file)
    {
        if (file.Lines.Count < 6 || !Quantities.IsIn(file.Lines[2]) || TableLayout.At(file, 2) is not { DataLine: 4 } table)
            return null;

        // Heights rise from sensor to sensor but are shared by a sensor's columns, which a row of measurements is not.
        double[] heights = [.. CellText.Split(file.Lines[4], table.Separator).Select(NumberText.Plain)];
        return
            heights.Length < table.Columns.Count
            || (
                heights.Distinct().Count() == heights.Length
                && !file.Content.FileName.Contains(".srw", StringComparison.OrdinalIgnoreCase)
            )
            ? null
            : new(
                file,
                table.Separator,
                2,
                5,
                [.. table.Columns.Select(column => column with { Height = Row.Known(heights[column.Index]) })]
            )
            {
                Station = Path.GetFileNameWithoutExtension(file.Content.FileName),
            };
    }
}
