namespace WindStats.Commands;

/// <summary>Owns cancellation, progress and the two kinds of error for every cmdlet.</summary>
public abstract class WindCmdlet : PSCmdlet, IDisposable
{
    private const int QuietMilliseconds = 400,
        MillisecondsBetween = 150;

    private readonly CancellationTokenSource _stop = new();
    private readonly HashSet<string> _warned = [];
    private long _nextProgress;
    private bool _showsProgress;

    private protected WindCmdlet() => Feedback = new(Warn, ShowProgress, _stop.Token);

    private protected Feedback Feedback { get; }

    public void Dispose()
    {
        _stop.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing()
    {
        _nextProgress = Environment.TickCount64 + QuietMilliseconds;
        Guarded(static cmdlet => cmdlet.Begin());
    }

    protected sealed override void ProcessRecord() => Guarded(static cmdlet => cmdlet.Process());

    protected sealed override void EndProcessing()
    {
        Guarded(static cmdlet => cmdlet.End());
        if (_showsProgress)
            WriteProgress(
                new(GetHashCode() & int.MaxValue, MyInvocation.MyCommand.Name, "Done")
                {
                    RecordType = ProgressRecordType.Completed,
                }
            );
    }

    protected sealed override void StopProcessing() => _stop.Cancel();

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    private protected static WindStatsException Invalid(Prose message) => new(Fault.InvalidArgument, message);

    private protected bool IsGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    private protected void Write<T>(IEnumerable<T> results)
    {
        foreach (var result in results)
            WriteObject(result);
    }

    /// <summary>Writes fits under a type name of their own, which selects the view that shows their rank.</summary>
    private protected void WriteRanked<T>(IEnumerable<T> fits)
        where T : WindResult =>
        Write(
            fits.Select(fit =>
            {
                var ranked = new PSObject(fit);
                ranked.TypeNames.Insert(0, $"{typeof(T).FullName}#Ranked");
                return ranked;
            })
        );

    /// <summary>Runs the work on one file or group. If it fails, that is an error of its own and the others go on.</summary>
    private protected void Attempt(object subject, Action<Feedback> work)
    {
        string name = subject.ToString() ?? "";
        try
        {
            work(Feedback.About(name));
        }
        catch (WindStatsException failure)
        {
            WriteError(ErrorRecords.Record(failure.About(name), name));
        }
    }

    private void Guarded(Action<WindCmdlet> stage)
    {
        try
        {
            stage(this);
        }
        catch (WindStatsException failure)
        {
            ThrowTerminatingError(ErrorRecords.Record(failure, null));
        }
        catch (Exception failure)
            when (failure is OperationCanceledException or AggregateException && _stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    private void Warn(string message)
    {
        if (_warned.Add(message))
            WriteWarning(message);
    }

    private void ShowProgress(string activity, double fraction)
    {
        if (Environment.TickCount64 < _nextProgress)
            return;
        (_nextProgress, _showsProgress) = (Environment.TickCount64 + MillisecondsBetween, true);
        WriteProgress(
            new(GetHashCode() & int.MaxValue, MyInvocation.MyCommand.Name, activity)
            {
                PercentComplete = (int)Math.Clamp(100 * fraction, 0, 100),
            }
        );
    }
}
