namespace WindStats;

/// <summary>The line from running work to its caller: warnings and progress go out, cancellation comes in.</summary>
/// <remarks>Only the calling thread may warn or report progress. Any thread may watch the token.</remarks>
internal sealed class Feedback(Action<string> warn, Action<string, double> progress, CancellationToken token)
{
    public static Feedback None { get; } = new(_ => { }, (_, _) => { }, CancellationToken.None);

    public CancellationToken Token => token;

    /// <summary>
    /// Says whether a matter has not been mentioned yet in this pipeline, and takes it as mentioned from then on.
    /// </summary>
    public Func<string, bool> IsFirstMention { get; init; } = _ => true;

    public ParallelOptions Parallel => new() { CancellationToken = token, MaxDegreeOfParallelism = Environment.ProcessorCount };

    /// <summary>For repeated inner work, such as a bootstrap replicate, that has nothing new to say.</summary>
    public Feedback Quiet => new(_ => { }, (_, _) => { }, token);

    public void Warn(Prose message) => warn(message.ToString());

    /// <summary>Warns of a matter, such as a caveat, unless the pipeline has done so already.</summary>
    public void WarnOnce(string matter, Prose message)
    {
        if (IsFirstMention(matter))
            Warn(message);
    }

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
    public Feedback About(string subject) =>
        subject.Length == 0
            ? this
            : new(message => warn($"{subject}: {message}"), progress, token) { IsFirstMention = IsFirstMention };

    public Feedback WarningTo(Action<string> listener) => new(listener, progress, token);
}
