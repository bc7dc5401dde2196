using WindStats.Charts;
using WindStats.Records;

namespace WindStats.Reports;

/// <summary>One site's part of the report. A part that the data cannot support says why in a line.</summary>
internal sealed class SiteSection(HtmlPage html, SiteAnalysis site, int number, string heading)
{
    private const int MostOfAKind = 4;

    private Unit Unit => site.Unit;

    public void Write(Action<double> progress)
    {
        progress(0);
        new SiteAnswers(html, site).Write();
        progress(0.4);
        Part("Data quality", site.Findings, Quality);
        Charts(progress);
        Part("Methods compared", site.Comparison, Methods);
        Part("Sectors", site.SectorFits, Sectors);
        Part("Extreme winds", site.Levels, Extremes);
        if (site.Settings.PowerCurves.Length > 0)
            Part("Yield", site.Energy, Yield);
        if (site.LongTerm.HasReference)
            Part("The long term", site.LongTerm.Correlation, new LongTermSection(html, site).Write);
    }

    private void Part<T>(string title, LazyAnalysis<T> part, Action<T> write)
        where T : class
    {
        html.Element(heading, title);
        if (part.Result is { } result)
            write(result);
        html.Notes(part.Result is null ? [part.Reason!] : part.Warnings);
    }

    private void Quality(List<WindFinding> findings)
    {
        Sampling(site.Summary.Value);
        if (findings.Count == 0)
            html.Element("p", "The checks found no gaps, repeated stamps, stuck sensors, spikes or rounding faults.");
        else
            Findings(findings);
    }

    private void Sampling(WindSummary summary)
    {
        if (summary.Interval is not { } step)
            return;
        bool isInHours = step.TotalMinutes >= 60;
        string interval = isInHours ? Prose.Of($"{step.TotalHours:0.##} h") : Prose.Of($"{step.TotalMinutes:0.##} min");
        string rounding = summary.Resolution is { } resolution ? $", in steps of {Unit.Text(resolution, "0.###")}" : "";
        html.Element("p", $"There is a record every {interval}, for {summary.Coverage:0.0%} of the time{rounding}.");
    }

    private void Findings(List<WindFinding> findings)
    {
        List<string> notes = [];
        html.Markup("<ul>\n");
        foreach (var kind in findings.GroupBy(finding => finding.Kind))
        {
            foreach (var finding in kind.OrderByDescending(finding => finding.SampleCount).Take(MostOfAKind))
                Finding(finding);
            if (kind.Count() > MostOfAKind)
                notes.Add(
                    Prose.Of(
                        $"These are the largest {MostOfAKind} of {kind.Count():N0} {kind.Key} findings. "
                            + $"Test-WindRecord lists them all."
                    )
                );
        }
        notes.Add("Nothing was removed: every figure in this report uses the record as it is.");
        html.Markup("</ul>\n").Notes(notes);
    }

    private void Finding(WindFinding finding)
    {
        string when = finding.Start is null ? "" : Prose.Of($", {finding.Start:d MMM yyyy} to {finding.End:d MMM yyyy}");
        html.Markup("<li>").Element("b", $"{finding.Kind}{when}.").Text(finding.Advice).Markup("</li>\n");
    }

    private void Charts(Action<double> progress)
    {
        html.Element(heading, "Charts").Markup("<div class=\"charts\">\n");
        var figures = Figures().ToList();
        for (int i = 0; i < figures.Count; i++)
        {
            progress(0.4 + (0.5 * i / figures.Count));
            if (figures[i].Chart.Result is not { } chart)
                continue;
            var svg = chart.Svg(id: Prose.Of($"s{number}c{i}"));
            html.Markup($"<figure data-kind=\"{figures[i].Name}\">").Svg(svg).Markup("</figure>\n");
        }
        html.Markup("</div>\n");

        var missingByReason = figures.Where(figure => figure.Chart.Result is null).GroupBy(figure => figure.Chart.Reason);
        html.Notes(missingByReason.Select(same => $"No {Prose.List(same.Select(figure => figure.Name))} chart. {same.Key}"));
    }

    /// <summary>Every kind of chart, with the energy rose after the wind rose. Those of the long term need a reference.</summary>
    private IEnumerable<Figure> Figures()
    {
        PlotKind[] unwanted = site.LongTerm.HasReference ? [PlotKind.Shear] : [PlotKind.Shear, PlotKind.Correlation, PlotKind.Annual];
        foreach (var kind in Enum.GetValues<PlotKind>().Except(unwanted))
        {
            yield return new(kind.ToString(), site.Part(_ => SitePlots.Of(kind, site)));
            if (kind == PlotKind.Rose)
                yield return new("EnergyRose", site.Part(_ => RoseChart.Draw(site.Rose.Value, byEnergy: true, Unit)));
        }
    }

    private void Methods(List<WeibullFit> fits)
    {
        CaveatMarkup.Marks(html, fits);
        html.Table(
            fits,
            wordColumns: 2,
            ("Model", fit => $"{fit.Model}"),
            ("Method", fit => $"{fit.Method}"),
            ("k", fit => $"{fit.Shape:0.000}"),
            ($"c ({Unit.Symbol})", fit => Unit.Number(fit.Scale, "0.000")),
            ($"s ({Unit.Symbol})", fit => Unit.Number(fit.Model == WeibullModel.ThreeParameter ? fit.Location : null, "0.00")),
            ("Largest gap", fit => $"{fit.MaxDifference:0.0000}"),
            ("RMSE", fit => $"{fit.Rmse:0.0000}"),
            ("Power error (%)", fit => $"{fit.PowerError:+0.0;−0.0;0.0}")
        );
    }

    private void Sectors(List<SectorFit> sectors)
    {
        CaveatMarkup.Marks(html, site.Fit.Result, site.Rose.Result);
        html.Table(
            sectors,
            wordColumns: 0,
            ("From (°)", row => row.Sector.Label.Group!),
            ("Time (%)", row => $"{100 * row.Sector.Share:0.0}"),
            ("Energy (%)", row => $"{100 * row.Sector.Share * row.Sector.Table.Moment(3) / site.Sample.Table.Moment(3):0.0}"),
            ($"Mean ({Unit.Symbol})", row => Unit.Number(row.Sector.Table.Moment(1), "0.00")),
            ("k", row => $"{row.Fit?.Shape:0.00}"),
            ($"c ({Unit.Symbol})", row => Unit.Number(row.Fit?.Scale, "0.00"))
        );
    }

    private void Extremes(List<ReturnLevel> levels)
    {
        var fit = site.Extremes.Value;
        string peaks = fit.Threshold is { } threshold ? $"storms above {Unit.Text(threshold, "0.##")}" : "annual maxima";
        html.Element("p", $"{fit.Name} on {fit.SampleCount} {peaks}, from {fit.ObservedYears:0.0} observed years.");
        CaveatMarkup.Marks(html, levels);
        html.Table(
            levels.Where(level => level.Period is 2 or 10 or 50 or 100),
            wordColumns: 0,
            ("Return period (years)", level => $"{level.Period}"),
            ($"Speed ({Unit.Symbol})", level => Unit.Number(level.Speed, "0.0")),
            ($"Lower ({Unit.Symbol})", level => Unit.Number(level.Lower, "0.0")),
            ($"Upper ({Unit.Symbol})", level => Unit.Number(level.Upper, "0.0"))
        );
        html.Notes(site.Extremes.Warnings);
    }

    private void Yield(List<WindEnergy> yields)
    {
        CaveatMarkup.Marks(html, yields);
        html.Table(
            yields,
            wordColumns: 1,
            ("Turbine", yield => yield.Turbine),
            ("Energy (MWh a year)", yield => $"{yield.AnnualEnergy:#,0.0}"),
            ("Lower", yield => $"{yield.AnnualEnergyLower:#,0.0}"),
            ("Upper", yield => $"{yield.AnnualEnergyUpper:#,0.0}"),
            ("Capacity factor", yield => $"{yield.CapacityFactor:0.0%}"),
            ("Full-load hours", yield => $"{yield.FullLoadHours:N0}")
        );
        html.Notes([
            "The yield is before losses, and at the height of the record, not of the hub. "
                + "Its interval holds only the record's sampling error, and is no bankable P90.",
        ]);
    }

    private sealed record Figure(string Name, LazyAnalysis<Chart> Chart);
}
