namespace WindStats;

/// <summary>The line from running work to its caller: warnings and progress go out, cancellation comes in.</summary>
/// <remarks>Only the calling thread may warn or report progress. Any thread may watch the token.</remarks>
internal sealed class Feedback(Action<string> warn, Action<string, double> progress, CancellationToken token)
{
    public static Feedback None { get; } = new(_ => { }, (_, _) => { }, CancellationToken.None);

    public CancellationToken Token => token;

    public ParallelOptions Parallel => new() { CancellationToken = token, MaxDegreeOfParallelism = Environment.ProcessorCount };

    /// <summary>For repeated inner work, such as a bootstrap replicate, that has nothing new to say.</summary>
    public Feedback Quiet => new(_ => { }, (_, _) => { }, token);

    public void Warn(Prose message) => warn(message.ToString());

    /// <summary>
    /// Passes a value on unless the work was cancelled. It stands between steps that each take a moment on a long record.
    /// </summary>
    public T Checked<T>(T value)
    {
        token.ThrowIfCancellationRequested();
        return value;
    }

    public void Progress(string activity, double fraction)
    {
        token.ThrowIfCancellationRequested();
        progress(activity, fraction);
    }

    /// <summary>Feedback whose warnings are led by the file or group that they concern.</summary>
    public Feedback About(string subject) => subject.Length == 0 ? this : WarningTo(message => warn($"{subject}: {message}"));

    public Feedback WarningTo(Action<string> listener) => new(listener, progress, token);
}
