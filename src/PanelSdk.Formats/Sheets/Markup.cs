using System.Globalization;
using System.Net;

namespace PanelSdk.Formats.Sheets;

/// <summary>HTML that is safe to write. Text gets in only through a hole of a template, where it is escaped.</summary>
internal sealed class Markup
{
    private const string CoordinateFormat = "G7";

    private readonly string _html;

    private Markup(string html) => _html = html;

    public static Markup Empty { get; } = new("");

    /// <summary>Fills a template. A hole takes text, a number, markup, a list of markup, or null for nothing.</summary>
    public static Markup Html(FormattableString template)
    {
        object[] holes = [.. template.GetArguments().Select(Fill)];
        return new Markup(string.Format(CultureInfo.InvariantCulture, template.Format, holes));
    }

    /// <summary>Markup of our own that has no holes. Never a spec's text.</summary>
    public static Markup Verbatim(string html) => new(html);

    /// <summary>The template, or nothing.</summary>
    public static Markup HtmlIf(bool wanted, FormattableString template) => wanted ? Html(template) : Empty;

    public override string ToString() => _html;

    private static string Fill(object? hole) =>
        hole switch
        {
            null => "",
            Markup markup => markup._html,
            IEnumerable<Markup> list => OnePerLine(list),
            double coordinate => coordinate.ToString(CoordinateFormat, CultureInfo.InvariantCulture),
            decimal number => Numbers.Text(number),
            _ => WebUtility.HtmlEncode(Convert.ToString(hole, CultureInfo.InvariantCulture)) ?? "",
        };

    private static string OnePerLine(IEnumerable<Markup> list)
    {
        var lines = list.Select(markup => markup._html).Where(html => html.Length > 0);
        return string.Join("\n", lines);
    }
}
