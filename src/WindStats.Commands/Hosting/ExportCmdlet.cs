namespace WindStats.Commands;

/// <summary>The parameters of a cmdlet that writes its input to a file.</summary>
public abstract class ExportCmdlet : WindCmdlet
{
    private protected ExportCmdlet() { }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected OutputFile Output => field ??= new(this, Path, NoClobber, PassThru);
}
