using WindStats.Records;

namespace WindStats.Commands;

/// <summary>What -Threshold holds: nothing, one speed, or the results of Get-ExtremeThreshold.</summary>
internal sealed record StormThreshold(double? Speed, ExtremeThreshold[] Found)
{
    public static StormThreshold Of(PSObject?[] arguments)
    {
        var (speed, found) = NumberOrResults.Of<ExtremeThreshold>(arguments);
        return speed is null or >= 0
            ? new(speed, found)
            : throw WindCmdlet.Invalid("-Threshold takes one speed in m/s, or what Get-ExtremeThreshold writes.");
    }

    public double? For(SiteLabel label) => Found.Length > 0 ? GivenResults.For(label, Found, "-Threshold").Threshold : Speed;
}
