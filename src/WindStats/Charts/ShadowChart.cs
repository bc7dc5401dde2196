using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using WindStats.Mast;

namespace WindStats.Charts;

/// <summary>The ratio of each pair of cups by direction: a panel for each pair and period, with its shadows tinted.</summary>
internal static class ShadowChart
{
    // In pixels. The frame is all that is not a panel.
    private const double FrameHeight = 150;
    private const double LeastPanelHeight = 125;
    private const double NameRowsHeight = 32;

    private const int LongestCupName = 32;

    private static readonly string[] Points = ["N", "E", "S", "W", "N"];

    /// <param name="profiles">At least one, each with a ratio in some direction.</param>
    /// <param name="ticks">The time of each of the mast's steps.</param>
    public static Chart Draw(IReadOnlyList<ShadowProfile> profiles, long[] ticks)
    {
        var chart = new Chart("Tower shadow", "The median ratio of two cups' speeds, in steps of 10°")
        {
            Height = Math.Max(420, FrameHeight + (LeastPanelHeight * profiles.Count)),
            Footnote = profiles.Any(profile => profile.Sectors.Count > 0) ? null : "No shadow was found.",
        };
        chart.Model.Padding = new(10, 10, 24, 8);
        chart.X("Direction (°)", 0, 360, Points.Select((point, i) => new Tick(90 * i, Prose.Of($"{90 * i} {point}"))));

        // One scale for all, which a shallow shadow does not fill.
        double[] ratios = [.. profiles.SelectMany(Ratios).Select(point => point.Y).Where(double.IsFinite)];
        double bottom = Math.Min(0.88, ratios.Min() - 0.03);
        double highest = Math.Max(1.12, ratios.Max() + 0.02);
        double panelHeight = 0.9 * (chart.Height - FrameHeight) / profiles.Count;
        double top = bottom + ((highest - bottom) * panelHeight / (panelHeight - NameRowsHeight));

        for (int i = 0; i < profiles.Count; i++)
        {
            var panel = chart.Y("Ratio", bottom, top);
            chart.Stack(panel, i, profiles.Count);
            panel.MinimumMajorStep = 0.05;
            Panel(chart, profiles[i], panel, highest);
            chart.Label($"{NameOf(profiles[i].Pair.A)} / {NameOf(profiles[i].Pair.B)}", new(0, top), panel);
            chart.Label(WhereAndWhen(profiles[i], ticks), new(0, (top + highest) / 2), panel).FontWeight = FontWeights.Normal;
        }
        Legend(chart, "The first cup is in a shadow", HouseStyle.Vermilion, IsAnyLow(pair => pair.A));
        Legend(chart, "The second cup is in a shadow", HouseStyle.Green, IsAnyLow(pair => pair.B));
        return chart;

        bool IsAnyLow(Func<CupPair, Cup> cup) =>
            profiles.Any(profile => profile.Sectors.Any(sector => sector.Low == cup(profile.Pair)));
    }

    /// <summary>From north round to north. A direction with too few records has NaN, at which the line is lifted.</summary>
    private static IEnumerable<DataPoint> Ratios(ShadowProfile profile) =>
        Enumerable
            .Range(0, ShadowProfile.BinCount + 1)
            .Select(bin => new DataPoint(
                bin * ShadowProfile.BinWidth,
                Math.Exp(profile.Baseline + profile.Departures[bin % ShadowProfile.BinCount])
            ));

    private static void Panel(Chart chart, ShadowProfile profile, Axis panel, double top)
    {
        var line = new LineSeries
        {
            Color = HouseStyle.Blue,
            StrokeThickness = 1.5,
            MarkerType = MarkerType.Circle,
            MarkerSize = 2,
            MarkerFill = HouseStyle.Blue,
            YAxisKey = panel.Key,
        };
        chart.BrokenLine(line, [Ratios(profile)]);
        foreach (var sector in profile.Sectors)
        {
            var color = Tint(sector.Low == profile.Pair.A ? HouseStyle.Vermilion : HouseStyle.Green);
            bool crossesNorth = sector.To < sector.From;
            Shade(sector.From, crossesNorth ? 360 : sector.To, color);
            if (crossesNorth)
                Shade(0, sector.To, color);
        }

        void Shade(double from, double to, OxyColor color) =>
            chart.Model.Annotations.Add(
                new RectangleAnnotation
                {
                    MinimumX = from,
                    MaximumX = to,
                    MinimumY = panel.Minimum,
                    MaximumY = top,
                    Fill = color,
                    YAxisKey = panel.Key,
                    Layer = AnnotationLayer.BelowSeries,
                }
            );
    }

    private static OxyColor Tint(OxyColor color) => OxyColor.FromAColor(70, color);

    private static void Legend(Chart chart, string name, OxyColor color, bool isNeeded)
    {
        if (isNeeded)
            chart.Line(new() { Title = name, Color = Tint(color), StrokeThickness = 12 }, []);
    }

    private static string WhereAndWhen(ShadowProfile profile, long[] ticks)
    {
        DateTime first = new(ticks[profile.Steps[0]]);
        DateTime last = new(ticks[profile.Steps[^1]]);
        string heights = string.Join(" / ", new[] { HeightOf(profile.Pair.A), HeightOf(profile.Pair.B) }.Distinct());
        return Prose.Of($"{heights}, {first:d MMM yyyy} to {last:d MMM yyyy}");
    }

    private static string NameOf(Cup cup) =>
        cup.Series.Sensor is { } name ? ChartSvg.Verbatim(name, LongestCupName) : HeightOf(cup);

    private static string HeightOf(Cup cup) => cup.Height is null ? "Unknown height" : Prose.Of($"{cup.Height:0.##} m");
}
