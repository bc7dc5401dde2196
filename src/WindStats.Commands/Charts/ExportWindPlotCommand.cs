using WindStats.Records;
using WindStats.Reports;

namespace WindStats.Commands;

[Cmdlet(VerbsData.Export, "WindPlot", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportWindPlotCommand : ChartCmdlet
{
    [Parameter(Position = 1)]
    public PlotKind? Kind { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public WindResult[]? Fit { get; set; }

    [Parameter]
    public SwitchParameter Energy { get; set; }

    private protected override string Takes => "records, a series, a frequency table or a fit";

    private protected override bool Accepts(WindResult result) => result is SpeedDistribution or ExtremeFit;

    private protected override void Begin()
    {
        base.Begin();
        if (System.IO.Path.GetExtension(Target).ToLowerInvariant() is ".png" or ".jpg" or ".jpeg" or ".pdf")
            throw Invalid("Plots are SVG, which browsers and word processors open. End -Path in .svg.");
        if (Fit?.FirstOrDefault(fit => !Accepts(fit)) is { } other)
            throw Invalid($"-Fit takes fits, not a {other.GetType().Name}.");
    }

    private protected override void Finish()
    {
        List<Sample> samples = [.. Samples];
        var labels = samples
            .Select(sample => sample.Label)
            .Concat(samples.Count > 0 ? [] : Results.Select(fit => fit.Label).Distinct())
            .ToList();
        if (labels.Count > 1)
            throw new WindStatsException(
                Fault.SeveralStations,
                $"A plot shows one station, height and group, and there are {labels.Count}: "
                    + $"{Prose.List(labels.Select(label => $"[{label}]"), 5)}. "
                    + $"Pick one with Where-Object, or use Export-WindReport."
            );

        var sample = samples.FirstOrDefault()
            ?? Results.OfType<SpeedDistribution>().Select(fit => fit.Observed).FirstOrDefault(observed => observed is not null);
        var site = new SiteAnalysis(
            labels[0],
            sample,
            Settings with
            {
                Fits = [.. Results, .. Fit ?? []],
                RoseByEnergy = Energy,
            },
            Feedback
        );
        var kind = Kind
            ?? (
                Energy ? PlotKind.Rose
                : Results is [ExtremeFit, ..] ? PlotKind.ReturnLevel
                : PlotKind.Histogram
            );
        Save(() => $"{SitePlots.Of(kind, site).Svg("clip", site.Label)}\n");
    }
}
