using WindStats.Files;

namespace WindStats.Commands;

/// <summary>The parameters of a cmdlet that writes its input to a file.</summary>
public abstract class ExportCmdlet : WindCmdlet
{
    private readonly ExportKind _kind;

    private protected ExportCmdlet(ExportKind kind) => _kind = kind;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>The files that the input came from, as far as it says.</summary>
    internal HashSet<string> Sources { get; } = [];

    private protected OutputFile Output => field ??= new(this, _kind);
}
