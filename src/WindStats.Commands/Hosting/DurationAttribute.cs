using System.Globalization;
using System.Text.RegularExpressions;

namespace WindStats.Commands;

/// <summary>
/// Reads a time span as people write it: '10min', '1h', '2d' or '48:00:00'. PowerShell itself would take that last one
/// as 48 days, and a bare number as ticks.
/// </summary>
internal sealed partial class DurationAttribute : ArgumentTransformationAttribute
{
    private const string Amount = @"(?<number>[0-9]{1,6}(?:\.[0-9]+)?)\s*(?<unit>s|sec|seconds?|min|minutes?|h|hours?|d|days?)?";
    private const string Days = @"(?:(?<days>[0-9]{1,4})\.)?";
    private const string Clock = "(?<hours>[0-9]{1,4}):(?<minutes>[0-5][0-9])(?::(?<seconds>[0-5][0-9]))?";

    public bool NumbersAreHours { get; init; }

    public bool IsPositive { get; init; }

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        var span = Read(inputData);
        if (IsPositive && span <= TimeSpan.Zero)
            throw new ArgumentTransformationMetadataException($"'{inputData}' is no length of time. Give one above zero.");
        return span;
    }

    private TimeSpan Read(object? inputData)
    {
        if (PSObject.AsPSObject(inputData ?? "").BaseObject is TimeSpan given)
            return given;
        var match = Spelling().Match(Convert.ToString(inputData, CultureInfo.InvariantCulture) ?? "");
        string unit = match.Groups["unit"].Value.ToLowerInvariant();
        bool isAmount = match.Groups["number"].Success;
        bool lacksUnit = isAmount && unit.Length == 0 && !NumbersAreHours;
        if (!match.Success || lacksUnit)
            throw new ArgumentTransformationMetadataException(
                $"'{inputData}' is not a time span. Write it like '10min', '1h', '2d' or '01:00:00'."
            );
        if (isAmount)
            return TimeSpan.FromSeconds(Part("number") * SecondsIn(unit));
        return TimeSpan.FromSeconds((Part("days") * 86_400) + (Part("hours") * 3600) + (Part("minutes") * 60) + Part("seconds"));

        double Part(string name) =>
            match.Groups[name].Success ? double.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
    }

    private static int SecondsIn(string unit) =>
        unit switch
        {
            ['s', ..] => 1,
            ['m', ..] => 60,
            ['d', ..] => 86_400,
            _ => 3600,
        };

    [GeneratedRegex($@"^\s*(?:{Amount}|{Days}{Clock})\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Spelling();
}
