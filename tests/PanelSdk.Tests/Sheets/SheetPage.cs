using System.Xml;
using System.Xml.Linq;
using PanelSdk.Formats;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Sheets;

/// <summary>Reads a sheet back. Its body is well-formed XML, so a tag left open fails every test.</summary>
internal static class SheetPage
{
    public static PanelSpec EveryKey =>
        SpecFile.Load(Repository.PathOf("tests/PanelSdk.Tests/Specs/Format1/every-key.panel.yaml"));

    public static PanelSpec Spec(string yaml)
    {
        var file = SpecFile.Parse(yaml, "test.panel.yaml");
        Assert.Empty(file.Errors);
        return file.Spec!;
    }

    public static XElement Body(PanelSpec panel)
    {
        var html = PanelSheet.Render(panel).Replace("&nbsp;", " ", StringComparison.Ordinal);
        using var reader = XmlReader.Create(
            new StringReader(
                html[
                    html.IndexOf("<body>", StringComparison.Ordinal)..html.LastIndexOf(
                        "</html>",
                        StringComparison.Ordinal
                    )
                ]
            )
        );
        return XElement.Load(reader);
    }

    public static IEnumerable<XElement> All(this XElement parent, string tag, string cssClass) =>
        parent
            .Descendants(tag)
            .Where(element => element.Attribute("class")?.Value.Split(' ').Contains(cssClass) == true);

    public static XElement Section(this XElement body, string id) =>
        body.Descendants("section").Single(section => section.Attribute("id")?.Value == id);
}
