using System.Globalization;
using WindStats.Files;
using WindStats.Records;

namespace WindStats.Commands;

/// <summary>What -Threshold holds: nothing, one speed, or the results of Get-ExtremeThreshold.</summary>
internal sealed record StormThreshold(double? Speed, ExtremeThreshold[] Found)
{
    public static StormThreshold Of(PSObject?[] arguments)
    {
        object[] given = [.. arguments.OfType<PSObject>().Select(item => SavedResultConverter.Restore(item) ?? item.BaseObject)];
        if (given.All(item => item is ExtremeThreshold))
            return new(null, [.. given.Cast<ExtremeThreshold>()]);
        double speed = given is [IConvertible one] ? NumberText.Plain(one.ToString(CultureInfo.InvariantCulture)) : double.NaN;
        return speed >= 0
            ? new(speed, [])
            : throw WindCmdlet.Invalid("-Threshold takes one speed in m/s, or what Get-ExtremeThreshold writes.");
    }

    public double? For(SiteLabel label) => Found.Length > 0 ? GivenResults.For(label, Found, "-Threshold").Threshold : Speed;
}
