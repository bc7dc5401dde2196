using WindStats.Files;
using WindStats.Records;
using WindStats.Reports;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Export, "WindPlot", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportWindPlotCommand() : ChartCmdlet(ExportKind.Plot)
{
    private static readonly Takes Takes = new("records, a series, a frequency table or a fit") { Tables = true, Results = IsFit };

    [Parameter(Position = 1)]
    public PlotKind? Kind { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public WindResult[]? Fit { get; set; }

    [Parameter]
    public SwitchParameter Energy { get; set; }

    private InputCollector Input => field ??= Collect(Takes);

    private protected override void Begin()
    {
        Output.Validate();
        if (System.IO.Path.GetExtension(Output.FullPath).ToLowerInvariant() is ".png" or ".jpg" or ".jpeg" or ".pdf")
            throw Invalid("Plots are SVG, which browsers and word processors open. End -Path in .svg.");
        if (Fit?.FirstOrDefault(fit => !IsFit(fit)) is { } other)
            throw Invalid($"-Fit takes fits, not a {other.GetType().Name}.");
    }

    private protected override void Process() => Input.Read(InputObject);

    private protected override void End()
    {
        var input = Input.Finish();
        var samples = input.AllSamples();
        var fitted = input.Results.OfType<SpeedDistribution>().Select(fit => fit.Observed).OfType<Sample>();
        var settings = Settings with { Fits = [.. input.Results, .. Fit ?? []], RoseByEnergy = Energy };
        var observed = samples.Concat(fitted).FirstOrDefault();
        var site = new SiteAnalysis(OnlyLabel(samples, input.Results), observed, settings, Feedback);
        Output.WriteText(() => Draw(Kind ?? DefaultKind(input.Results), site), Show);
    }

    private string Draw(PlotKind kind, SiteAnalysis site)
    {
        var chart = SitePlots.Of(kind, site);
        var shown = SitePlots.ShownBy(kind, site);
        shown.ForEach(Reporter.WarnOfCaveats);
        return $"{chart.Svg("clip", site.Label, CaveatMarkup.IdsOf(shown))}\n";
    }

    private static bool IsFit(WindResult result) => result is SpeedDistribution or ExtremeFit;

    private static SiteLabel OnlyLabel(List<Sample> samples, IReadOnlyList<WindResult> fits)
    {
        List<SiteLabel> labels =
            samples.Count > 0 ? [.. samples.Select(sample => sample.Label)] : [.. fits.Select(fit => fit.Label).Distinct()];
        if (labels.Count == 1)
            return labels[0];
        throw new WindStatsException(
            Fault.SeveralStations,
            $"A plot shows one station, height and group, and there are {labels.Count}: "
                + $"{Prose.List(labels.Select(label => $"[{label}]"), 5)}. "
                + $"Pick one with Where-Object, or use Export-WindReport."
        );
    }

    private PlotKind DefaultKind(IReadOnlyList<WindResult> fits)
    {
        if (Energy)
            return PlotKind.Rose;
        return fits is [ExtremeFit, ..] ? PlotKind.ReturnLevel : PlotKind.Histogram;
    }
}
