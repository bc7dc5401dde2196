namespace WindStats.Commands;

/// <summary>Tells the user how a command is going: its warnings, its progress, and the errors that do not end it.</summary>
internal sealed class Reporter
{
    private const int QuietMilliseconds = 400;
    private const int MillisecondsBetween = 150;

    private readonly PSCmdlet _cmdlet;
    private readonly HashSet<string> _warned = [];
    private long _nextProgress = Environment.TickCount64 + QuietMilliseconds;
    private bool _showsProgress;

    public Reporter(PSCmdlet cmdlet, CancellationToken token)
    {
        _cmdlet = cmdlet;
        Feedback = new(Warn, ShowProgress, token);
    }

    public Feedback Feedback { get; }

    public string CommandName => _cmdlet.MyInvocation.MyCommand.Name;

    /// <summary>Runs the work on one file or group. If it fails, that is an error of its own and the others go on.</summary>
    public void Attempt(object subject, Action<Feedback> work)
    {
        string name = subject.ToString() ?? "";
        try
        {
            work(Feedback.About(name));
        }
        catch (WindStatsException failure)
        {
            Fail(name, failure);
        }
    }

    public void Fail(string subject, WindStatsException failure) =>
        _cmdlet.WriteError(ErrorRecords.Record(failure.About(subject), subject));

    public void EndProgress()
    {
        if (_showsProgress)
            _cmdlet.WriteProgress(new(ActivityId, CommandName, "Done") { RecordType = ProgressRecordType.Completed });
    }

    private int ActivityId => _cmdlet.GetHashCode() & int.MaxValue;

    private void Warn(string message)
    {
        if (_warned.Add(message))
            _cmdlet.WriteWarning(message);
    }

    private void ShowProgress(string activity, double fraction)
    {
        if (Environment.TickCount64 < _nextProgress)
            return;
        _nextProgress = Environment.TickCount64 + MillisecondsBetween;
        _showsProgress = true;
        int percent = (int)Math.Clamp(100 * fraction, 0, 100);
        _cmdlet.WriteProgress(new(ActivityId, CommandName, activity) { PercentComplete = percent });
    }
}
