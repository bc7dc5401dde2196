using System.Globalization;
using System.Text.RegularExpressions;

namespace WindStats.Commands;

/// <summary>
/// Reads a time span as people write it: '10min', '1h', '2d' or '48:00:00'. PowerShell itself would take that last one
/// as 48 days, and a bare number as ticks.
/// </summary>
internal sealed partial class DurationAttribute : ArgumentTransformationAttribute
{
    public bool NumbersAreHours { get; init; }

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        if (PSObject.AsPSObject(inputData ?? "").BaseObject is TimeSpan given)
            return given;
        var match = Spelling().Match(Convert.ToString(inputData, CultureInfo.InvariantCulture) ?? "");
        string unit = match.Groups["unit"].Value.ToLowerInvariant();
        if (!match.Success || (match.Groups["number"].Success && unit.Length == 0 && !NumbersAreHours))
            throw new ArgumentTransformationMetadataException(
                $"'{inputData}' is not a time span. Write it like '10min', '1h', '2d' or '01:00:00'."
            );
        double seconds =
            (
                Part("number")
                * unit switch
                {
                    ['s', ..] => 1,
                    ['m', ..] => 60,
                    ['d', ..] => 86_400,
                    _ => 3600,
                }
            )
            + (Part("days") * 86_400)
            + (Part("hours") * 3600)
            + (Part("minutes") * 60)
            + Part("seconds");
        return TimeSpan.FromSeconds(seconds);

        double Part(string name) =>
            match.Groups[name].Success ? double.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
    }

    [GeneratedRegex(
        @"^\s*(?:(?<number>[0-9]{1,6}(?:\.[0-9]+)?)\s*(?<unit>s|sec|seconds?|min|minutes?|h|hours?|d|days?)?|(?:(?<days>[0-9]{1,4})\.)?(?<hours>[0-9]{1,4}):(?<minutes>[0-5][0-9])(?::(?<seconds>[0-5][0-9]))?)\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Spelling();
}
