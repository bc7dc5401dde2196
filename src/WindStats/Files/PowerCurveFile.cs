using WindStats.Records;

namespace WindStats.Files;

/// <summary>Reads a power curve from a table of speed and power, or from a WAsP .wtg file.</summary>
internal static class PowerCurveFile
{
    public static PowerCurve Read(string path, double? airDensity, PowerUnit? unit, Feedback feedback)
    {
        var file = TextFile.Small(path, feedback.Token);
        var curve = file.Lines.First(line => !string.IsNullOrWhiteSpace(line)).TrimStart().StartsWith('<')
            ? WaspWtg.Read(file, airDensity ?? DryAir.StandardDensity)
            : PowerCurveTable.Read(file, unit, feedback) with
            {
                AirDensity = airDensity ?? DryAir.StandardDensity,
            };
        return curve with { Source = path, Name = curve.Name.Length > 0 ? curve.Name : Path.GetFileNameWithoutExtension(path) };
    }

    public static bool Recognises(TableLayout table) => PowerCurveTable.Recognises(table);
}
