using static PanelSdk.Tests.ImportSamples;

namespace PanelSdk.Tests;

public class MarkdownPinTableTests
{
    private const string Page = """
        # A panel

        | No. | Name | Qty |
        |---|---|---|
        | 1 | Screw | 4 |

        ## Input CN2

        It mates with J5 on the board.

        | **Pin** | `Symbol` | Description | I/O |
        |:---:|---|---|--:|
        | 1 | **VCC** | 3.3 V \| 5 V | P |
        <!-- | 9 | OLD | | | -->
        | 2 | `LED_EN` |

        ## Backlight

        Pin | Name
        --- | ---
        1 | LEDA
        """;

    [Fact]
    public void A_pin_table_beside_a_timing_is_named()
    {
        var panel = Import(Page + "\n\nModeline \"720p\" 74.25 1280 1390 1430 1650 720 725 730 750\n");

        Assert.Empty(panel.Pins);
        AssertNote(panel, "the table on line 11 and the table on line 19. Import a pin table from a file of its own.");
    }

    [Fact]
    public void Tables_are_found_among_prose()
    {
        var panel = Import(Page);

        Assert.Equal("CN2.1=VCC CN2.2=LED_EN CN1.1=LEDA", PinSamples.Listed(panel));
        Assert.Equal("3.3 V | 5 V", panel.Pins[0].Description);
        Assert.Equal([13L, 15L, 21L], panel.Pins.Select(pins => pins.Line));
        AssertNote(panel, "Not read as a pin table: the table on line 3.");
        AssertNote(panel, "the table on line 19, so it is called CN1.");
        AssertNote(panel, "'I/O'");
    }

    [Theory]
    [InlineData("backlight", "CN1.1=LEDA")]
    [InlineData("CN2", "CN2.1=VCC CN2.2=LED_EN")]
    public void A_heading_or_a_connector_picks_a_table(string node, string pins) =>
        Assert.Equal(pins, PinSamples.Listed(Import(Page, node)));

    [Theory]
    [InlineData("***`A_B_C`***", "A_B_C")]
    [InlineData("_VCC_", "VCC")]
    [InlineData("LCD_BL_EN", "LCD_BL_EN")]
    [InlineData("_CS", "_CS")]
    [InlineData("CS* or WR*", "CS* or WR*")]
    [InlineData(@"LED\_EN", "LED_EN")]
    [InlineData("[GND](#ground)[^1]", "GND")]
    [InlineData("V<sub>DD</sub>", "VDD")]
    [InlineData("A<br>B &amp; C", "A B & C")]
    [InlineData("DB<7:0>", "DB<7:0>")]
    [InlineData("DB[7:0](data)", "DB[7:0](data)")]
    public void Marks_are_taken_out_and_names_are_not(string cell, string name) =>
        Assert.Equal(name, Import($"|Pin|Name|\n|-|-|\n|1<sup>2</sup>|{cell}|").Pins.Single().Name);

    [Fact]
    public void A_pipe_that_splits_a_cell_is_refused() =>
        AssertRefused(() => Import("|Pin|Name|\n|-|-|\n|1|A|B|"), 3, @"Write \|");

    [Fact]
    public void The_number_of_tables_is_limited() =>
        AssertRefused(
            () => Import(string.Concat(Enumerable.Repeat("|Pin|Name|\n|-|-|\n|1|A|\n\n", 257))),
            null,
            "limit of 256"
        );

    [Fact]
    public void Damaged_files_never_crash() => AssertNeverCrashes(random => Import(Mutations.Mutate(Page, random)));
}
