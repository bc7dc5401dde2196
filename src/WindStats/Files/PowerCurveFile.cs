using WindStats.Records;

namespace WindStats.Files;

/// <summary>Reads a power curve from a table of speed and power, or from a WAsP .wtg file.</summary>
internal static class PowerCurveFile
{
    public static PowerCurve Read(string path, double? airDensity, PowerUnit? unit, Feedback feedback)
    {
        var file = TextFile.Small(path, feedback.Token);
        double density = airDensity ?? DryAir.StandardDensity;
        bool isXml = file.Lines.First(line => !string.IsNullOrWhiteSpace(line)).TrimStart().StartsWith('<');
        var curve = isXml
            ? WaspWtg.Read(file, density)
            : PowerCurveTable.Read(file, unit, feedback) with { AirDensity = density };
        return curve with { Source = path, Name = curve.Name.Length > 0 ? curve.Name : Path.GetFileNameWithoutExtension(path) };
    }

    public static bool Recognises(TableLayout table) => PowerCurveTable.Recognises(table);
}
