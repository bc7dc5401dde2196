using System.ComponentModel;
using System.Diagnostics;
using WindStats.Files;

namespace WindStats.Commands;

/// <summary>Owns the path, -WhatIf and -NoClobber for the cmdlets that write a file.</summary>
public abstract class ExportCmdlet : CollectingCmdlet
{
    private protected ExportCmdlet() { }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected string Target { get; private set; } = "";

    private protected override void Begin()
    {
        Target = FilePaths.Literal(this, Path);
        if (Directory.Exists(Target))
            throw new WindStatsException(Fault.NotAFile, $"{Target} is a folder. Add a file name to -Path.");
        if (NoClobber && File.Exists(Target))
            throw new WindStatsException(
                Fault.FileExists,
                $"{Target} already exists. Choose another -Path, or leave -NoClobber out."
            );
    }

    private protected void Save(Action<Stream> write, bool show = false)
    {
        if (!ShouldProcess(Target, "Write"))
            return;
        SafeFile.Write(Target, overwrite: !NoClobber, write, Feedback.Token);
        if (show)
            Open();
        if (PassThru)
            Write(InvokeProvider.Item.Get([Target], force: true, literalPath: true));
    }

    private void Open()
    {
        try
        {
            System.Diagnostics.Process.Start(new ProcessStartInfo(Target) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception failure)
        {
            Feedback.Warn($"{Target} was written, but could not be opened: {failure.Message}");
        }
    }
}
