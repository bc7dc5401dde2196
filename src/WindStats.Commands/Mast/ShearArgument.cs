namespace WindStats.Commands;

/// <summary>What -Shear holds: nothing, one exponent, or the results of Get-WindShear.</summary>
internal sealed record ShearArgument(double? Exponent, WindShear[] Measured)
{
    public static ShearArgument Of(PSObject[] arguments)
    {
        var (exponent, measured) = NumberOrResults.Of<WindShear>(arguments);
        return exponent is null or (>= -0.5 and <= 1)
            ? new(exponent, measured)
            : throw WindCmdlet.Invalid("-Shear takes one exponent from -0.5 to 1, or what Get-WindShear writes.");
    }
}
