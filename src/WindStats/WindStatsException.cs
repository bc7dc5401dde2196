namespace WindStats;

/// <summary>A problem with the input or the call. The message names the cause and the remedy.</summary>
public sealed class WindStatsException : Exception
{
    internal WindStatsException(Fault fault, Prose message, Exception? cause = null)
        : base(message.ToString(), cause) => Fault = fault;

    /// <summary>The stable name of the problem, such as <c>AllCalm</c>.</summary>
    public string ErrorId => Fault.ToString();

    internal Fault Fault { get; }

    /// <summary>The same error, led by the file or group that it concerns.</summary>
    internal WindStatsException About(string subject) =>
        subject.Length == 0 ? this : new(Fault, $"{subject}: {Message}", InnerException);
}
