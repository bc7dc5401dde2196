using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using WindStats.Files;

namespace WindStats.Commands;

/// <summary>The file that a cmdlet writes, under -WhatIf, -NoClobber and -PassThru.</summary>
internal sealed class OutputFile(WindCmdlet cmdlet, string givenPath, bool noClobber, bool passThru)
{
    public string FullPath { get; } = FilePaths.Literal(cmdlet, givenPath);

    /// <summary>Fails before any work is done, where the file could not be written afterwards.</summary>
    public void Validate()
    {
        if (Directory.Exists(FullPath))
            throw new WindStatsException(Fault.NotAFile, $"{FullPath} is a folder. Add a file name to -Path.");
        if (noClobber && File.Exists(FullPath))
            throw new WindStatsException(
                Fault.FileExists,
                $"{FullPath} already exists. Choose another -Path, or leave -NoClobber out."
            );
    }

    public void Write(Action<Stream> write, bool show = false)
    {
        if (!cmdlet.ShouldProcess(FullPath, "Write"))
            return;
        SafeFile.Write(FullPath, overwrite: !noClobber, write, cmdlet.Reporter.Feedback.Token);
        if (show)
            Show();
        if (passThru)
            cmdlet.WriteObject(cmdlet.InvokeProvider.Item.Get([FullPath], force: true, literalPath: true).Single());
    }

    /// <summary>The text is made only if the file is really written.</summary>
    public void WriteText(Func<string> text, bool show) =>
        Write(stream => stream.Write(Encoding.UTF8.GetBytes(text().ReplaceLineEndings("\n"))), show);

    private void Show()
    {
        try
        {
            Process.Start(new ProcessStartInfo(FullPath) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception failure)
        {
            cmdlet.Reporter.Feedback.Warn($"{FullPath} was written, but could not be opened: {failure.Message}");
        }
    }
}
