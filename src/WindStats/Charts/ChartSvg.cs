using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using OxyPlot;
using WindStats.Records;

namespace WindStats.Charts;

/// <summary>Writes a chart as SVG that can stand alone or in a page.</summary>
internal static class ChartSvg
{
    /// <summary>The SVG element. The id keeps its clip paths apart from those of other charts on a page.</summary>
    public static XElement Of(Chart chart, string id, SiteLabel label)
    {
        string title = chart.Model.Title,
            place = string.Concat(
                label
                    .ToString()
                    .EnumerateRunes()
                    .Where(rune => !rune.IsBmp || (XmlConvert.IsXmlChar((char)rune.Value) && rune.Value >= ' '))
            );

        // OxyPlot would read _{ and ^{ in a name as mathematics, so the name goes in afterwards.
        const string Placeholder = "TITLE";
        chart.Model.Title = Placeholder;
        var svg = XElement.Parse(SvgExporter.ExportToString(chart.Model, Chart.Width, chart.Height, isDocument: false, new TextMeasurer()));
        chart.Model.Title = title;
        title = place.Length == 0 ? title : $"{title}: {place}";
        var heading = svg.Descendants().First(element => !element.HasElements && element.Value == Placeholder);
        var shown = new StringInfo(title);
        heading.Value = shown.LengthInTextElements > 84 ? shown.SubstringByTextElements(0, 83) + "…" : title;
        heading.SetAttributeValue("font-size", Math.Clamp(900 / heading.Value.Length, 10, 15));

        foreach (
            var attribute in svg.Descendants().Attributes().Where(attribute => attribute.Name.LocalName is "id" or "clip-path")
        )
            attribute.Value = attribute.Value.Replace("clipPath", id + "-", StringComparison.Ordinal);
        svg.SetAttributeValue("viewBox", Prose.Of($"0 0 {Chart.Width} {chart.Height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", title));
        return svg;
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
