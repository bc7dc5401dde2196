namespace WindStats.Commands;

[Cmdlet(VerbsData.ConvertTo, "LongTermWind")]
[OutputType(typeof(WindSeries))]
public sealed class ConvertToLongTermWindCommand : CorrelationCmdlet
{
    private static readonly Takes Takes = new("the site's records or series, or a result of Get-WindCorrelation")
    {
        Results = result => result is WindCorrelation,
    };

    private static readonly string[] OfRecords = [nameof(Reference), nameof(Method), nameof(Sectors), nameof(Shift)];

    private InputCollector Input => field ??= new(this, Takes);

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End()
    {
        var input = Input.Finish();
        if (input.Results.Count > 0 && OfRecords.FirstOrDefault(IsGiven) is { } parameter)
            throw Invalid($"A correlation has its reference and method already. Give -{parameter} to Get-WindCorrelation.");
        ForEachSite(input.Series, site => Predict(site.By(Method, Confidence)));
        foreach (var correlation in input.Results.OfType<WindCorrelation>())
            Predict(correlation);
    }

    private void Predict(WindCorrelation correlation)
    {
        Reporter.WarnOfCaveats(correlation);
        Write(correlation.LongTermWind());
    }
}
