using System.Globalization;
using System.Text;

namespace PanelSdk.Tests;

public class PanelsPageTests
{
    private const string Page = "docs/reference/panels.md";
    private const string Marker =
        "<!-- The rest follows from spec-data. A test writes panels.received.md when it is out of date. -->\n";

    [Fact]
    public void The_page_shows_each_panel_as_its_spec_is()
    {
        var page = Repository.Read(Page);
        var current =
            page[..(page.IndexOf(Marker, StringComparison.Ordinal) + Marker.Length)]
            + string.Concat(PanelCatalog.All.Select(Describe));
        if (page != current)
        {
            File.WriteAllText(Repository.PathOf("docs/reference/panels.received.md"), current);
        }

        Assert.Equal(current, page);
    }

    private static string Describe(PanelSpec panel)
    {
        var text = new StringBuilder(
            $"\n## {panel.Model}\n\n{panel.Vendor} {panel.Description}.\n\n| Part | Holds | Sections |\n|---|---|---|\n"
        );
        void Row(params string?[] cells) =>
            text.Append("| ")
                .AppendJoin(" | ", cells.Select(cell => cell?.Replace("|", "\\|").Replace("<", "&lt;")))
                .Append(" |\n");
        void Part(string name, int count, string holds, IEnumerable<string?> sections)
        {
            if (count > 0)
            {
                Row(name, holds, string.Join(", ", sections.OfType<string>().Distinct().Order(StringComparer.Ordinal)));
            }
        }

        static string Counted(int count, string what) =>
            string.Create(CultureInfo.InvariantCulture, $"{count} {what}{(count == 1 ? "" : "s")}");
        Part(
            "Connectors",
            panel.Connectors.Count,
            string.Join(
                ", ",
                panel.Connectors.Select(connector => $"{connector} ({Counted(connector.Pins.Count, "pin")})")
            ),
            panel.Connectors.Select(connector => connector.Section)
        );
        Part(
            "Modes",
            panel.Modes.Count,
            string.Join(", ", panel.Modes.Select(mode => mode.Name)),
            panel.Modes.Select(mode => mode.Section)
        );
        Part(
            "Link",
            panel.Link.Lanes ?? 0,
            Counted(panel.Link.Lanes ?? 0, panel.Interface == PanelInterface.Lvds ? "channel" : "lane"),
            [panel.Link.Section]
        );
        foreach (var table in panel.Tables)
        {
            Part(
                $"`{table.Kind}`",
                1,
                $"{Counted(table.Limits.Count, "limit")}, {Counted(table.Facts.Count, "fact")}",
                [table.Section, .. table.Limits.Select(limit => limit.Section)]
            );
        }

        Part(
            "`Power`",
            panel.Power.Delays.Count,
            string.Join(
                ", ",
                [Counted(panel.Power.Delays.Count, "delay"), .. panel.Power.Sequences.Select(sequence => sequence.Name)]
            ),
            panel.Power.Delays.Select(delay => delay.Section)
        );
        Part(
            "Labels",
            panel.Labels.Count,
            string.Join(", ", panel.Labels.Select(label => label.Name)),
            panel.Labels.Select(label => label.Section)
        );

        static string At(IEnumerable<string> paths) => string.Join(", ", paths.Select(path => $"`{path}`"));
        text.Append("\n| Erratum at | Printed | Used | Why |\n|---|---|---|---|\n");
        panel.Errata.ToList().ForEach(erratum => Row(At(erratum.At), erratum.Printed, erratum.Used, erratum.Reason));
        text.Append("\n| Gap at | Section | Missing |\n|---|---|---|\n");
        panel.Gaps.ToList().ForEach(gap => Row(At(gap.At), gap.Section, gap.Missing));
        return text.ToString();
    }
}
