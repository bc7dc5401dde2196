namespace WindStats.Reports;

/// <summary>
/// A part of a site's analysis, worked out when first needed: its result and warnings, or why the data cannot give one.
/// </summary>
internal sealed class LazyAnalysis<T>(Func<Feedback, T> analyse, Feedback feedback)
    where T : class
{
    private readonly List<string> _warnings = [];
    private (T? Result, WindStatsException? Failure)? _done;

    public T? Result => Run().Result;

    public string? Reason => Run().Failure?.Message;

    /// <summary>The result, for a part that builds on this one and fails with it.</summary>
    public T Value => Run() is ({ } result, _) ? result : throw _done!.Value.Failure!;

    public IEnumerable<string> Warnings => Run().Result is null ? [] : _warnings.Distinct();

    private (T? Result, WindStatsException? Failure) Run()
    {
        try
        {
            feedback.Token.ThrowIfCancellationRequested();
            return _done ??= (
                analyse(
                    feedback.WarningTo(warning =>
                    {
                        _warnings.Add(warning);
                        feedback.Warn(warning);
                    })
                ),
                null
            );
        }
        catch (WindStatsException failure)
        {
            return _done ??= (null, failure);
        }
    }
}
