using System.Globalization;
using WindStats.Files;

namespace WindStats.Commands;

/// <summary>What -Shear holds: nothing, one exponent, or the results of Get-WindShear.</summary>
internal sealed record ShearArgument(double? Exponent, WindShear[] Measured)
{
    public static ShearArgument Of(PSObject[] arguments)
    {
        object[] given = [.. arguments.Select(item => SavedResultConverter.Restore(item) ?? item.BaseObject)];
        if (given.All(item => item is WindShear))
            return new(null, [.. given.Cast<WindShear>()]);
        double exponent = given is [IConvertible one] ? NumberText.Plain(one.ToString(CultureInfo.InvariantCulture)) : double.NaN;
        return exponent is >= -0.5 and <= 1
            ? new(exponent, [])
            : throw WindCmdlet.Invalid("-Shear takes one exponent from -0.5 to 1, or what Get-WindShear writes.");
    }
}
