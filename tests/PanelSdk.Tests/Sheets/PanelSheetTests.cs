using System.Globalization;
using System.Xml.Linq;
using PanelSdk.Formats;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Sheets;

public class PanelSheetTests
{
    private static IEnumerable<PanelSpec> Panels =>
        [.. PanelCatalog.All, SheetPage.EveryKey, SheetPage.Spec("format: 1\nmodel: BARE")];

    [Fact]
    public void Every_pin_mode_sequence_erratum_and_gap_is_on_the_page()
    {
        foreach (var panel in Panels)
        {
            var body = SheetPage.Body(panel);

            Assert.Equal(panel.Model, body.Descendants("h1").Single().Value);
            Assert.Equal(
                panel.Connectors.SelectMany(connector => connector.Pins).Select(pin => pin.PrintedName),
                body.All("text", "name").Select(name => name.Value)
            );
            Assert.Equal(panel.Modes.Count, body.All("figure", "plot").Count());
            Assert.Equal(panel.Power.Sequences.Count, body.All("svg", "sequence").Count());
            Assert.Equal(panel.Errata.Count + panel.Gaps.Count, body.All("ul", "errata").Elements().Count());
        }
    }

    [Fact]
    public void Every_note_stands_beside_what_it_touches()
    {
        foreach (var panel in Panels)
        {
            var limits = panel
                .Tables.SelectMany(table => table.Limits)
                .Concat(panel.Modes.SelectMany(mode => mode.Limits))
                .Concat(panel.Power.Delays);
            string?[] notes =
            [
                panel.Link.Note,
                panel.Power.Note,
                .. limits.Select(limit => limit.Note),
                .. panel.Modes.Select(mode => mode.Note),
                .. panel.Tables.SelectMany(table => table.Facts.Select(fact => fact.Note).Append(table.Note)),
                .. panel.Connectors.SelectMany(connector =>
                    connector.Pins.Select(pin => pin.Note).Append(connector.Note)
                ),
                .. panel.Power.Sequences.Select(sequence => sequence.Note),
                .. panel.Labels.Select(label => label.Note),
            ];
            Assert.Empty(
                notes.OfType<string>().Except(SheetPage.Body(panel).All("p", "note").Select(note => note.Value))
            );
        }

        var weight = SheetPage
            .Body(V500HJ1_PE8.Spec)
            .Descendants("tbody")
            .Single(row => row.Value.StartsWith("Weight", StringComparison.Ordinal));
        Assert.Equal(
            ["1791", "1990", "2189", "g"],
            weight.Elements().First().Elements("td").Select(cell => cell.Value)
        );
        Assert.Contains("1989 g", weight.All("p", "note").Single().Value, StringComparison.Ordinal);
    }

    [Fact]
    public void The_page_loads_nothing_and_is_the_same_in_every_culture()
    {
        var before = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        try
        {
            foreach (var panel in Panels)
            {
                CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
                var html = PanelSheet.Render(panel);
                CultureInfo.CurrentCulture = odd;

                Assert.Equal(html, PanelSheet.Render(panel));
                Assert.DoesNotMatch(@"<script|<link|src=|url\(|@import|href='[^#]|\r|NaN|Infinity", html);
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Spec_text_stays_text()
    {
        const string Text = "</title><script>a('b' & \"c\")</script>{0}";
        var (plain, power) = (SheetPage.EveryKey, SheetPage.EveryKey.Power);
        var panel = plain with
        {
            Model = Text,
            Vendor = Text,
            Description = Text,
            Connectors = new(
                new Connector(
                    Text,
                    Text,
                    Text,
                    new(Text),
                    new(Text),
                    new(
                        new Pin(
                            1,
                            "A",
                            Text,
                            PinRole.Strap,
                            PinDirection.Input,
                            Text,
                            Levels: new(Text, Text, Text),
                            Note: Text
                        )
                    ),
                    Text
                )
            ),
            Modes = new(plain.Modes[0] with { Name = Text, Description = Text, Note = Text }),
            Tables = new(
                new LimitTable(
                    TableKind.Optical,
                    Text,
                    new(new Limit("A", Text, PanelUnit.Volts, 1, Symbol: Text, Condition: Text, Note: Text)),
                    new(new PanelFact(Text, Text)),
                    Text
                )
            ),
            Power = power with
            {
                Sequences = new(new SequenceSpec(Text, Text, Text, new(new StepSpec(new(Text, true), new())))),
            },
            Errata = new(new Erratum(new(Text), Text, Text, Text, Text)),
            Gaps = new(new Gap(new(Text), Text, Text)),
        };

        var body = SheetPage.Body(panel);

        Assert.DoesNotContain("<script", PanelSheet.Render(panel), StringComparison.Ordinal);
        Assert.Equal(Text, body.Descendants("h1").Single().Value);
        Assert.Equal(Text, body.All("text", "lane").Single().Value);
        Assert.Equal("Timing diagram of " + Text, body.All("svg", "sequence").Single().Attribute("aria-label")!.Value);
    }

    [Fact]
    public void Each_role_has_a_mark_of_its_own() =>
        Assert.Equal(
            Enum.GetValues<PinRole>().Length,
            SheetPage.Body(SheetPage.EveryKey).All("text", "mark").Select(mark => mark.Value).Distinct().Count()
        );

    [Fact]
    public void Absolute_maximum_ratings_are_apart_from_the_operating_limits()
    {
        var body = SheetPage.Body(V500HJ1_PE8.Spec);

        Assert.Contains(body.Section("ratings").Descendants("td"), cell => cell.Value == "13.5");
        Assert.DoesNotContain(body.Section("tables").Descendants("td"), cell => cell.Value == "13.5");
    }

    [Fact]
    public void A_sequence_shows_its_delays_and_its_times()
    {
        var powerOn = SheetPage.Body(V500HJ1_PE8.Spec).Section("power").Elements("article").First();

        Assert.Equal(["T4", "T1", "T7", "T2", "T5"], powerOn.All("text", "callout").Select(name => name.Value));
        Assert.Equal(
            ["≥ 500 ms", "0.5–10 ms", "≥ 0 ms", "0–200 ms", "≥ 500 ms"],
            powerOn.All("text", "bounds").Select(bounds => bounds.Value)
        );
        Assert.Equal(
            ["0 ms", "10 ms", "10 ms", "510 ms"],
            powerOn.Descendants("tbody").Elements().Select(row => row.Elements().Last().Value)
        );
    }

    [Fact]
    public void A_missing_sequence_is_explained()
    {
        var power = SheetPage.Body(V850DK1_Q02.Spec).Section("power");

        Assert.Contains("no power-on sequence", power.Value, StringComparison.Ordinal);
        Assert.Contains("Gap in the datasheet", power.Value, StringComparison.Ordinal);
    }
}
