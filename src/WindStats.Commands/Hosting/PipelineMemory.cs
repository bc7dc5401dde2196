using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;

namespace WindStats.Commands;

/// <summary>
/// What the commands of one pipeline have warned of, so that a caveat is told once however many results carry it.
/// A pipeline's commands all begin before any of them works, and are disposed together.
/// </summary>
internal sealed class PipelineMemory
{
    // A runspace runs one pipeline at a time, with any that are nested in it.
    private static readonly ConditionalWeakTable<Runspace, PipelineMemory> OfRunspaces = [];

    private readonly HashSet<string> _mentioned = [];
    private long _historyId;
    private int _commands;

    public static PipelineMemory Join(PSCmdlet cmdlet)
    {
        var memory = Runspace.DefaultRunspace is { } runspace ? OfRunspaces.GetOrCreateValue(runspace) : new();

        // A new command line starts afresh, even if some command of an earlier one was never disposed.
        if (memory._commands == 0 || memory._historyId != cmdlet.MyInvocation.HistoryId)
        {
            memory._mentioned.Clear();
            memory._historyId = cmdlet.MyInvocation.HistoryId;
            memory._commands = 0;
        }
        memory._commands++;
        return memory;
    }

    public void Leave() => _commands = Math.Max(0, _commands - 1);

    public bool IsFirstMention(string matter) => _mentioned.Add(matter);
}
