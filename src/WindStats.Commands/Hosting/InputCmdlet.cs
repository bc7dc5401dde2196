namespace WindStats.Commands;

/// <summary>The parameter of a cmdlet that takes piped input, and neither groups it nor writes a file.</summary>
public abstract class InputCmdlet : WindCmdlet
{
    private protected InputCmdlet() { }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }
}
