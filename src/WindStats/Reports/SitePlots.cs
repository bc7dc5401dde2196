using WindStats.Charts;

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
            PlotKind.Profile => TimeCharts.Profile(site.Profile.Value),
            PlotKind.Coverage => TimeCharts.Coverage(site.Profile.Value),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
