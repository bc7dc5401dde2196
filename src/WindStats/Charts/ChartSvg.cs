using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using OxyPlot;
using WindStats.Records;

namespace WindStats.Charts;

/// <summary>Writes a chart as SVG that can stand alone or in a page.</summary>
internal static class ChartSvg
{
    // OxyPlot would read _{ and ^{ in a name as mathematics, so the name goes in afterwards.
    private const string TitlePlaceholder = "TITLE";
    private const int LongestTitle = 84;
    private const int LongestName = 70;

    // A brace of the user's waits as this private-use character, for the same reason.
    private const char BracePlaceholder = '\uE000';
    private const int CaveatsPerLine = 4;
    private const int CaptionLineHeight = 18;

    /// <summary>The SVG element. The id keeps its clip paths apart from those of other charts on a page.</summary>
    public static XElement Of(Chart chart, string id, SiteLabel label, IReadOnlyList<string> caveatIds)
    {
        string place = WithoutUnprintables(label.ToString());
        string title = place.Length == 0 ? chart.Model.Title : $"{chart.Model.Title}: {place}";
        var svg = ExportWithPlaceholder(chart);
        SetHeading(svg, title);
        RenameClipPaths(svg, id);
        double height = chart.Height;
        if (chart.Footnote is { } footnote)
            height += AddStrip(svg, height, [footnote], paper: "#ffffff", ink: "#555555");
        if (caveatIds.Count > 0)
            height += AddStrip(svg, height, CaptionLines(caveatIds), paper: "#fff3d6", ink: "#5c3d00");
        svg.SetAttributeValue("height", height);
        svg.SetAttributeValue("viewBox", Prose.Of($"0 0 {Chart.Width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", title));
        return svg;
    }

    /// <summary>The user's text for a label, cut short if need be, in a form that is drawn as it is written.</summary>
    public static string Verbatim(string text, int longest = LongestName) =>
        Shortened(WithoutUnprintables(text), longest).Replace('{', BracePlaceholder);

    private static string Shortened(string text, int longest)
    {
        var letters = new StringInfo(text);
        return letters.LengthInTextElements > longest ? letters.SubstringByTextElements(0, longest - 1) + "…" : text;
    }

    private static string WithoutUnprintables(string text) => string.Concat(text.EnumerateRunes().Where(IsPrintable));

    private static bool IsPrintable(Rune rune) => !rune.IsBmp || (XmlConvert.IsXmlChar((char)rune.Value) && rune.Value >= ' ');

    private static XElement ExportWithPlaceholder(Chart chart)
    {
        var model = chart.Model;
        string title = model.Title;
        model.Title = TitlePlaceholder;
        string svg = SvgExporter.ExportToString(model, Chart.Width, chart.Height, isDocument: false, new TextMeasurer());
        model.Title = title;
        return XElement.Parse(svg.Replace(BracePlaceholder, '{'));
    }

    /// <summary>Puts the title in its place, shrunk and if need be cut short to fit the width.</summary>
    private static void SetHeading(XElement svg, string title)
    {
        var heading = svg.Descendants().First(element => !element.HasElements && element.Value == TitlePlaceholder);
        heading.Value = Shortened(title, LongestTitle);
        heading.SetAttributeValue("font-size", Math.Clamp(900 / heading.Value.Length, 10, 15));
    }

    private static string[] CaptionLines(IReadOnlyList<string> caveatIds)
    {
        var rows = caveatIds.Chunk(CaveatsPerLine).Select(ids => string.Join(", ", ids));
        return $"Caveats: {string.Join(",\n", rows)}".Split('\n');
    }

    /// <summary>Writes lines in a strip under the chart, and returns the strip's height.</summary>
    private static double AddStrip(XElement svg, double top, string[] lines, string paper, string ink)
    {
        double height = (CaptionLineHeight * lines.Length) + 8;
        Add("rect", text: null, ("y", top), ("width", Chart.Width), ("height", height), ("fill", paper));
        for (int i = 0; i < lines.Length; i++)
            Add(
                "text",
                lines[i],
                ("x", Chart.Width / 2),
                ("y", top + (CaptionLineHeight * (i + 1))),
                ("text-anchor", "middle"),
                ("font-family", HouseStyle.Font),
                ("font-size", 12),
                ("fill", ink)
            );
        return height;

        void Add(string tag, string? text, params (string Name, object Value)[] attributes) =>
            svg.Add(new XElement(svg.Name.Namespace + tag, attributes.Select(a => new XAttribute(a.Name, a.Value)), text));
    }

    private static void RenameClipPaths(XElement svg, string id)
    {
        foreach (var attribute in svg.Descendants().Attributes())
        {
            if (attribute.Name.LocalName is "id" or "clip-path")
                attribute.Value = attribute.Value.Replace("clipPath", id + "-", StringComparison.Ordinal);
        }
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
}
