using PanelSdk.Datasheets;
using static PanelSdk.Tests.SamplePages;

namespace PanelSdk.Tests;

public sealed class PinLayoutTests : DraftRig
{
    private static readonly string[] FourPins =
    [
        "1 | VDD | Power supply",
        "2 | GND | Ground",
        "3 | DE | Data enable",
        "4 | DCLK | Pixel clock",
    ];

    [Fact]
    public void A_ruled_table_gives_each_pin_with_its_page() =>
        Has(
            Draft(Pins(FourPins)),
            "1: { name: VDD, description: Power supply }  # page 2",
            "4: { name: DCLK, description: Pixel clock }  # page 2"
        );

    [Fact]
    public void A_table_needs_no_lines() =>
        Assert.Equal(
            "VDD GND DE DCLK",
            NamesIn(Draft(new PdfPage().Lines("2. Pin Assignment").UnruledTable(PinWidths, [PinTitles, .. FourPins])))
        );

    [Fact]
    public void A_range_of_pins_takes_a_bus_or_one_name() =>
        Assert.Equal(
            "VDD_1 VDD_2 R2 R1 R0 GND",
            NamesIn(Draft(Pins("1, 2 | VDD | Power", "3~5 | R2~R0 | Red data", "6 | GND | Ground")))
        );

    [Fact]
    public void A_name_that_is_merged_down_serves_each_of_its_pins() =>
        Assert.Equal(
            "VDD_1 VDD_2 VDD_3 GND",
            NamesIn(Draft(Pins("1 | VDD | Power", "2 | ^ | ^", "3 | ^ | ^", "4 | GND | Ground")))
        );

    [Fact]
    public void Two_tables_side_by_side_are_one_connector()
    {
        var page = new PdfPage()
            .Lines("2. Pin Assignment")
            .Table(
                [50, 60, 110, 50, 60, 110],
                $"{PinTitles} | {PinTitles}",
                "1 | VDD | Power | 3 | DE | Data enable",
                "2 | GND | Ground | 4 | DCLK | Pixel clock"
            );

        Assert.Equal("VDD GND DE DCLK", NamesIn(Draft(page)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_table_runs_over_a_page(bool repeatsTitles)
    {
        var rest = new PdfPage()
            .Lines("Product specification")
            .Table(PinWidths, repeatsTitles ? [PinTitles, .. FourPins[2..]] : FourPins[2..]);
        var draft = Draft(Pins(FourPins[..2]), rest);

        Assert.Equal("VDD GND DE DCLK", NamesIn(draft));
        Has(draft, "3: { name: DE, description: Data enable }  # page 3");
    }

    [Fact]
    public void A_table_that_starts_again_at_one_is_another_connector()
    {
        var backlight = new PdfPage()
            .Lines("2.2 Backlight connector")
            .Table(PinWidths, PinTitles, "1 | LEDA | Anode", "2 | LEDK | Cathode");

        Assert.Equal("VDD GND DE DCLK / LEDA LEDK", NamesIn(Draft(Pins(FourPins), backlight)));
    }

    [Fact]
    public void A_lost_pin_is_named_and_moves_no_other()
    {
        var draft = Draft(Pins(FourPins[0], FourPins[1], FourPins[3]));

        Assert.Equal("VDD GND UNREAD DCLK", NamesIn(draft));
        AsksFor(draft, "UNREAD in place of the name of pin 3");
    }

    [Fact]
    public void The_pins_are_held_against_their_count()
    {
        var page = new PdfPage()
            .Lines("2. Pin Assignment", "The FPC connector has 10 pins.")
            .Table(PinWidths, [PinTitles, .. FourPins]);

        AsksFor(Draft(page), "has 4 pins in its table on page 2, and page 2 speaks of 10");
    }

    [Fact]
    public void A_watermark_stays_out_of_the_cells()
    {
        var page = Pins(FourPins).Text("SAMPLE", left: 100, baseline: 130, size: 40);
        page.Draw($"BT /Plain 9 Tf 0.7 0.7 -0.7 0.7 110 700 Tm (Preliminary copy) Tj ET");

        Assert.Equal("VDD GND DE DCLK", NamesIn(Draft(page)));
    }

    private static string NamesIn(DatasheetDraft draft) =>
        string.Join(
            " / ",
            SpecOf(draft).Connectors.Select(connector => string.Join(' ', connector.Pins.Select(pin => pin.Name)))
        );
}
