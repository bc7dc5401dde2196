using WindStats.Charts;
using WindStats.Records;

namespace WindStats.Reports;

/// <summary>Which results each kind of chart is drawn from.</summary>
internal static class SitePlots
{
    public static Chart Of(PlotKind kind, SiteAnalysis site) =>
        kind switch
        {
            PlotKind.Histogram => HistogramChart.Draw(site.Sample.Table, site.Distributions),
            PlotKind.WeibullPaper => PaperCharts.Weibull(site.Sample.Table, site.Distributions),
            PlotKind.SymmetricPaper => PaperCharts.Symmetric(site.Sample.Table, site.Threshold.Value),
            PlotKind.Rose => RoseChart.Draw(site.Rose.Value, site.Settings.RoseByEnergy),
            PlotKind.Contour => ContourChart.Draw(site.Contours.Value, site.Vectors.Result),
            PlotKind.Components => VectorCharts.Components(site.Vectors.Value, site.VectorFits.Value),
            PlotKind.Direction => VectorCharts.Direction(site.Vectors.Value, site.VectorFits.Value),
            PlotKind.GumbelPaper => ExtremeCharts.GumbelPaper(site.Extremes.Value),
            PlotKind.ReturnLevel => ExtremeCharts.ReturnLevels(site.Extremes.Value, site.Levels.Value),
            PlotKind.Profile => TimeCharts.Profile(site.Profile.Value, site.Sample.Series!.Provenance),
            PlotKind.Coverage => TimeCharts.Coverage(site.Profile.Value),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    /// <summary>What a chart shows, for its caveats. The coverage is a fact about the record that no doubt can harm.</summary>
    public static List<WindResult> ShownBy(PlotKind kind, SiteAnalysis site)
    {
        return kind switch
        {
            PlotKind.Histogram or PlotKind.WeibullPaper => [Observed(Harm.Spread), .. site.Distributions],
            PlotKind.SymmetricPaper => [Observed(Harm.Spread | Harm.Tail), site.Threshold.Value],
            PlotKind.Rose => [site.Rose.Value],
            PlotKind.Contour => [.. site.Contours.Value],
            PlotKind.Components or PlotKind.Direction => [Observed(Harm.Spread | Harm.Directions), .. site.VectorFits.Value],
            PlotKind.GumbelPaper or PlotKind.ReturnLevel => [site.Extremes.Value],
            PlotKind.Profile => [Observed(Harm.Mean)],
            PlotKind.Coverage => [],
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

        ShownObservations Observed(Harm restsOn) => new(site.Sample, restsOn);
    }
}
