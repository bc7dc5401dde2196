using WindStats.Records;

namespace WindStats.Commands;

/// <summary>Gathers its input by station and height, and works on it once all has arrived.</summary>
public abstract class CollectingCmdlet : InputCmdlet
{
    private protected CollectingCmdlet() { }

    private protected SampleCollector Collector => field ??= NewCollector();

    /// <summary>Fits and other results that the cmdlet accepted in place of observations.</summary>
    private protected List<WindResult> Results { get; } = [];

    private protected virtual bool TakesTables => true;

    private protected virtual bool Accepts(WindResult result) => false;

    private protected virtual SampleCollector NewCollector() => new(new());

    private protected override void Take(WindRecord record) => Collector.Add(record);

    private protected override void Take(WindSeries series) => Collector.Add(series);

    private protected override bool Take(WindResult result)
    {
        if (result is WindFrequency table && TakesTables)
            Collector.Add(table);
        else if (Accepts(result))
            Results.Add(result);
        else
            return false;
        return true;
    }

    /// <summary>Runs the work on the groups of each station and height together.</summary>
    private protected void ForEachSite(Action<List<Sample>, Feedback> work)
    {
        foreach (var (label, split) in Collector.Sites)
            Attempt(label, feedback => work(split(feedback), feedback));
    }

    private protected void ForEachSample(Action<Sample, Feedback> work) =>
        ForEachSite((samples, _) => samples.ForEach(sample => Attempt(sample.Label, feedback => work(sample, feedback))));
}
