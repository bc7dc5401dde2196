using WindStats.Charts;

namespace WindStats.Reports;

/// <summary>One site's part of the report. A part that the data cannot support says why in a line.</summary>
internal sealed class SiteSection(HtmlPage html, SiteAnalysis site, int number, string heading)
{
    private const int MostOfAKind = 4;

    public void Write(Action<double> progress)
    {
        progress(0);
        new SiteAnswers(html, site).Write();
        progress(0.4);
        Part("Data quality", site.Findings, Quality);
        Charts(progress);
        Part("Methods compared", site.Comparison, fits =>
            html.Table(
                fits,
                2,
                ("Model", fit => $"{fit.Model}"),
                ("Method", fit => $"{fit.Method}"),
                ("k", fit => $"{fit.Shape:0.000}"),
                ("c (m/s)", fit => $"{fit.Scale:0.000}"),
                ("s (m/s)", fit => $"{(fit.Model == WeibullModel.ThreeParameter ? fit.Location : null as double?):0.00}"),
                ("Largest gap", fit => $"{fit.MaxDifference:0.0000}"),
                ("RMSE", fit => $"{fit.Rmse:0.0000}"),
                ("Power error (%)", fit => $"{fit.PowerError:+0.0;−0.0;0.0}")
            )
        );
        Part("Sectors", site.SectorFits, sectors =>
            html.Table(
                sectors,
                0,
                ("From (°)", row => row.Sector.Label.Group!),
                ("Time (%)", row => $"{100 * row.Sector.Share:0.0}"),
                ("Energy (%)", row => $"{100 * row.Sector.Share * row.Sector.Table.Moment(3) / site.Sample.Table.Moment(3):0.0}"),
                ("Mean (m/s)", row => $"{row.Sector.Table.Moment(1):0.00}"),
                ("k", row => $"{row.Fit?.Shape:0.00}"),
                ("c (m/s)", row => $"{row.Fit?.Scale:0.00}")
            )
        );
        Part("Extreme winds", site.Levels, Extremes);
        if (site.Settings.PowerCurves.Length > 0)
            Part("Yield", site.Energy, Yield);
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
        var summary = site.Summary.Value;
        if (summary.Interval is { } step)
            html.Element(
                "p",
                $"There is a record every {(step.TotalMinutes >= 60 ? Prose.Of($"{step.TotalHours:0.##} h") : Prose.Of($"{step.TotalMinutes:0.##} min"))}, for {summary.Coverage:0.0%} of the time{(summary.Resolution is { } unit ? Prose.Of($", in steps of {unit:0.###} m/s") : "")}."
            );
        if (findings.Count == 0)
        {
            html.Element("p", "The checks found no gaps, repeated stamps, stuck sensors, spikes or rounding faults.");
            return;
        }
        var kinds = findings.GroupBy(finding => finding.Kind).ToList();
        html.Markup("<ul>\n");
        foreach (
            var finding in kinds.SelectMany(kind => kind.OrderByDescending(finding => finding.SampleCount).Take(MostOfAKind))
        )
        {
            string when = finding.Start is null ? "" : Prose.Of($", {finding.Start:d MMM yyyy} to {finding.End:d MMM yyyy}");
            html.Markup("<li>").Element("b", $"{finding.Kind}{when}.").Text(finding.Advice).Markup("</li>\n");
        }
        html.Markup("</ul>\n")
            .Notes(
                kinds
                    .Where(kind => kind.Count() > MostOfAKind)
                    .Select(kind =>
                        Prose.Of(
                            $"These are the largest {MostOfAKind} of {kind.Count():N0} {kind.Key} findings. "
                                + $"Test-WindRecord lists them all."
                        )
                    )
                    .Append("Nothing was removed: every figure in this report uses the record as it is.")
            );
    }

    private void Charts(Action<double> progress)
    {
        html.Element(heading, "Charts").Markup("<div class=\"charts\">\n");
        var charts = Enum.GetValues<PlotKind>()
            .Select(kind => (Name: kind.ToString(), Chart: site.Part(_ => SitePlots.Of(kind, site))))
            .ToList();
        charts.Insert(1 + (int)PlotKind.Rose, ("EnergyRose", site.Part(_ => RoseChart.Draw(site.Rose.Value, byEnergy: true))));
        for (int i = 0; i < charts.Count; i++)
        {
            progress(0.4 + (0.5 * i / charts.Count));
            if (charts[i].Chart.Result is { } chart)
                html.Markup($"<figure data-kind=\"{charts[i].Name}\">")
                    .Svg(chart.Svg(Prose.Of($"s{number}c{i}")))
                    .Markup("</figure>\n");
        }
        html.Markup("</div>\n")
            .Notes(
                charts
                    .Where(entry => entry.Chart.Result is null)
                    .GroupBy(entry => entry.Chart.Reason)
                    .Select(same => $"No {Prose.List(same.Select(entry => entry.Name))} chart. {same.Key}")
            );
    }

    private void Extremes(List<ReturnLevel> levels)
    {
        var fit = site.Extremes.Value;
        html.Element(
            "p",
            $"{fit.Name} on {fit.SampleCount} {(fit.Threshold is { } threshold ? Prose.Of($"storms above {threshold:0.##} m/s") : "annual maxima")}, from {fit.ObservedYears:0.0} observed years."
        );
        html.Table(
            levels.Where(level => level.Period is 2 or 10 or 50 or 100),
            0,
            ("Return period (years)", level => $"{level.Period}"),
            ("Speed (m/s)", level => $"{level.Speed:0.0}"),
            ("Lower (m/s)", level => $"{level.Lower:0.0}"),
            ("Upper (m/s)", level => $"{level.Upper:0.0}")
        );
        html.Notes(site.Extremes.Warnings);
    }

    private void Yield(List<WindEnergy> yields)
    {
        html.Table(
            yields,
            1,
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
}
