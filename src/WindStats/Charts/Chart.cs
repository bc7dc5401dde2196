using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using WindStats.Direction;
using WindStats.Records;

namespace WindStats.Charts;

/// <summary>An OxyPlot model in the house style, and its SVG.</summary>
internal sealed class Chart
{
    public const double Width = 560;

    // Okabe and Ito's palette, which stays distinct under every common colour blindness.
    public static readonly OxyColor Blue = OxyColor.Parse("#0072B2"),
        Vermilion = OxyColor.Parse("#D55E00"),
        Green = OxyColor.Parse("#009E73"),
        Orange = OxyColor.Parse("#E69F00"),
        Purple = OxyColor.Parse("#CC79A7"),
        Sky = OxyColor.Parse("#56B4E9"),
        Yellow = OxyColor.Parse("#F0E442");

    public static readonly OxyColor Ink = OxyColor.Parse("#222222"),
        Grid = OxyColor.Parse("#E2E2E2"),
        Wash = OxyColor.FromAColor(110, Sky);

    private static readonly OxyColor[] CurveColors = [Vermilion, Green, Purple, Ink, Orange, Blue];
    private static readonly LineStyle[] CurveStyles =
    [
        LineStyle.Solid,
        LineStyle.Dash,
        LineStyle.DashDot,
        LineStyle.Dot,
        LineStyle.LongDash,
    ];

    public Chart(string title, Prose note)
    {
        Model = new()
        {
            Title = title,
            Subtitle = note.ToString(),
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial, Helvetica, sans-serif",
            DefaultFontSize = 13,
            TitleFontSize = 15,
            SubtitleFontSize = 12,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            ClipTitle = false,
            TextColor = Ink,
            Background = OxyColors.White,
            PlotAreaBorderColor = OxyColors.Gray,
            Padding = new(10, 10, 18, 8),
        };
        Model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = 12,
                LegendMargin = 2,
                LegendPadding = 4,
                LegendItemSpacing = 18,
                LegendLineSpacing = 3,
                LegendSymbolLength = 22,
            }
        );
    }

    public PlotModel Model { get; }

    public double Height { get; init; } = 420;

    /// <summary>Points along a function, at equal steps.</summary>
    public static IEnumerable<DataPoint> Along(double from, double to, Func<double, double> y, int steps = 160) =>
        Enumerable.Range(0, steps + 1).Select(i => from + ((to - from) * i / steps)).Select(x => new DataPoint(x, y(x)));

    public LinearAxis X(string title, double from, double to, IEnumerable<(double At, string Label)>? ticks = null) =>
        Add(AxisPosition.Bottom, title, from, to, ticks);

    public LinearAxis Y(string title, double from, double to, IEnumerable<(double At, string Label)>? ticks = null) =>
        Add(AxisPosition.Left, title, from, to, ticks);

    /// <summary>Makes two x axes the left and the right panel over one y axis.</summary>
    public void SideBySide(LinearAxis left, LinearAxis right)
    {
        (left.Key, left.EndPosition, right.Key, right.StartPosition) = ("left", 0.47, "right", 0.53);
        (left.AxislineStyle, right.AxislineStyle, Model.PlotAreaBorderThickness) = (LineStyle.Solid, LineStyle.Solid, new(0));
    }

    /// <summary>A model's curve. Each differs from the others in both colour and dash.</summary>
    public LineSeries Curve(int number, string? name, IEnumerable<DataPoint> points, Axis? on = null) =>
        Line(
            new()
            {
                Title = name,
                Color = CurveColors[number % CurveColors.Length],
                LineStyle = CurveStyles[number % CurveStyles.Length],
                StrokeThickness = 2,
                XAxisKey = on?.Key,
            },
            points
        );

    public LineSeries Dots(string? name, IEnumerable<DataPoint> points) =>
        Line(
            new()
            {
                Title = name,
                Color = OxyColors.Undefined,
                LineStyle = LineStyle.None,
                MarkerType = MarkerType.Circle,
                MarkerSize = 3,
                MarkerFill = Blue,
            },
            points
        );

    public LineSeries Line(LineSeries series, IEnumerable<DataPoint> points)
    {
        series.Points.AddRange(points.Where(point => double.IsFinite(point.X + point.Y)));
        (series.EdgeRenderingMode, series.MinimumSegmentLength) = (EdgeRenderingMode.PreferGeometricAccuracy, 0.1);
        Model.Series.Add(series);
        return series;
    }

    public void Bars(string? name, IEnumerable<HistogramBar> bars, Axis? on = null)
    {
        var series = new RectangleBarSeries
        {
            Title = name,
            FillColor = Wash,
            StrokeColor = Blue,
            StrokeThickness = 0.6,
            XAxisKey = on?.Key,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        foreach (var bar in bars.Where(bar => bar.Density > 0))
            series.Items.Add(new(bar.From, 0, bar.To, bar.Density));
        Model.Series.Add(series);
    }

    /// <summary>The SVG element. The id keeps its clip paths apart from those of other charts on a page.</summary>
    public XElement Svg(string id, SiteLabel label = default)
    {
        string title = Model.Title,
            place = string.Concat(
                label
                    .ToString()
                    .EnumerateRunes()
                    .Where(rune => !rune.IsBmp || (XmlConvert.IsXmlChar((char)rune.Value) && rune.Value >= ' '))
            );

        // OxyPlot would read _{ and ^{ in a name as mathematics, so the name goes in afterwards.
        const string Placeholder = "TITLE";
        Model.Title = Placeholder;
        var svg = XElement.Parse(SvgExporter.ExportToString(Model, Width, Height, isDocument: false, new TextMeasurer()));
        Model.Title = title;
        title = place.Length == 0 ? title : $"{title}: {place}";
        var heading = svg.Descendants().First(element => !element.HasElements && element.Value == Placeholder);
        var shown = new StringInfo(title);
        heading.Value = shown.LengthInTextElements > 84 ? shown.SubstringByTextElements(0, 83) + "…" : title;
        heading.SetAttributeValue("font-size", Math.Clamp(900 / heading.Value.Length, 10, 15));

        foreach (
            var attribute in svg.Descendants().Attributes().Where(attribute => attribute.Name.LocalName is "id" or "clip-path")
        )
            attribute.Value = attribute.Value.Replace("clipPath", id + "-", StringComparison.Ordinal);
        svg.SetAttributeValue("viewBox", Prose.Of($"0 0 {Width} {Height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", title));
        return svg;
    }

    private LinearAxis Add(
        AxisPosition position,
        string title,
        double from,
        double to,
        IEnumerable<(double At, string Label)>? ticks
    )
    {
        var axis = ticks is null
            ? new LinearAxis { StringFormat = "0.#####" }
            : new LabelledAxis([.. ticks.Where(tick => tick.At >= from - 1e-9 && tick.At <= to + 1e-9)]);
        (axis.Position, axis.Title, axis.Minimum, axis.Maximum) = (position, title, from, to > from ? to : from + 1);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.TicklineColor, axis.AxislineColor) = (
            LineStyle.Solid,
            Grid,
            OxyColors.Gray,
            OxyColors.Gray
        );
        (axis.MinorTickSize, axis.MajorTickSize, axis.AxisTitleDistance, axis.IntervalLength, axis.ClipTitle) = (
            0,
            4,
            8,
            45,
            false
        );
        Model.Axes.Add(axis);
        return axis;
    }

    /// <summary>
    /// Helvetica's widths, which Arial shares, with a little room for fallback fonts and the height of a full line.
    /// </summary>
    private sealed class TextMeasurer() : PdfRenderContext(0, 0, OxyColors.White)
    {
        private const double PixelsPerPoint = 96.0 / 72;

        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            string.IsNullOrEmpty(text)
                ? OxySize.Empty
                : new((1.04 * PixelsPerPoint * base.MeasureText(text, "Arial", fontSize, fontWeight).Width) + 2, 1.2 * fontSize);
    }

    /// <summary>An axis whose ticks stand for something other than their position, such as a probability.</summary>
    private sealed class LabelledAxis((double At, string Label)[] ticks) : LinearAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        ) =>
            (majorLabelValues, majorTickValues, minorTickValues) = (
                [.. ticks.Select(tick => tick.At)],
                [.. ticks.Select(tick => tick.At)],
                []
            );

        protected override string FormatValueOverride(double x) =>
            ticks.Length == 0 ? "" : ticks.MinBy(tick => Math.Abs(tick.At - x)).Label;
    }
}
