using System.Net;
using System.Text;
using System.Xml.Linq;

namespace WindStats.Reports;

/// <summary>
/// Builds a page. Text is always escaped; only <see cref="Markup"/> takes tags, and only constants are given to it.
/// </summary>
internal sealed class HtmlPage
{
    private readonly StringBuilder _page = new();

    public HtmlPage Markup(string constant)
    {
        _page.Append(constant);
        return this;
    }

    public HtmlPage Text(Prose text) =>
        Markup(WebUtility.HtmlEncode(string.Concat(text.ToString().Where(c => !char.IsControl(c) || c == '\n'))));

    /// <summary>An element, whose opening tag may carry constant attributes.</summary>
    public HtmlPage Element(string tag, Prose text) => Markup($"<{tag}>").Text(text).Markup($"</{tag.Split(' ')[0]}>\n");

    public HtmlPage Svg(XElement svg) => Markup(svg.ToString(SaveOptions.DisableFormatting));

    public void Notes(IEnumerable<string> notes)
    {
        foreach (string note in notes.Distinct())
            Element("p class=\"note\"", note);
    }

    /// <summary>A table whose leading columns hold words and whose others hold numbers. An unknown value is a dash.</summary>
    public void Table<T>(IEnumerable<T> rows, int wordColumns, params (string Heading, Func<T, Prose> Cell)[] columns) =>
        Table(rows, lead: null, wordColumns, columns);

    /// <summary>A table of numbers after a first column, whose cells the caller writes.</summary>
    public void Table<T>(
        IEnumerable<T> rows,
        (string Heading, Action<T> Write) lead,
        params (string Heading, Func<T, Prose> Cell)[] columns
    ) => Table(rows, lead, wordColumns: 0, columns);

    public override string ToString() => _page.ToString();

    private void Table<T>(
        IEnumerable<T> rows,
        (string Heading, Action<T> Write)? lead,
        int wordColumns,
        (string Heading, Func<T, Prose> Cell)[] columns
    )
    {
        Markup("<div class=\"table\"><table>\n<thead><tr>");
        if (lead is { Heading: var heading })
            Element("th", heading);
        for (int i = 0; i < columns.Length; i++)
            Element(i < wordColumns ? "th" : "th class=\"n\"", columns[i].Heading);
        Markup("</tr></thead>\n<tbody>");
        foreach (var row in rows)
        {
            Markup("<tr>");
            if (lead is { Write: var write })
            {
                Markup("<td class=\"lead\">");
                write(row);
                Markup("</td>\n");
            }
            for (int i = 0; i < columns.Length; i++)
            {
                string text = columns[i].Cell(row).ToString();
                Element(i < wordColumns ? "td" : "td class=\"n\"", text.Length > 0 ? text : "–");
            }
            Markup("</tr>");
        }
        Markup("</tbody></table></div>\n");
    }
}
