using PanelSdk.Datasheets;

namespace PanelSdk.Tests;

public sealed class VocabularyTests
{
    [Theory]
    [InlineData("Dot clock frequency", "", "MHz", "clock")]
    [InlineData("", "1/Tc", "MHz", "clock")]
    [InlineData("Vsync frequency", "", "Hz", "frame-rate")]
    [InlineData("One Horizontal Line", "", "DCLK", "h-total")]
    [InlineData("DEH period time", "", "CLK", "h-total")]
    [InlineData("Horizontal Active Blanking Period", "", "Tc", "h-blank")]
    [InlineData("HS Width + Back Porch + Front Porch", "", "Tc", "h-blank")]
    [InlineData("HS pulse width", "", "DCLK", "h-sync")]
    [InlineData("Hsync Width-Active", "tWHA", "tCLK", "h-active")]
    [InlineData("Front porch", "", "Lines", "v-front-porch")]
    [InlineData("", "VBP", "H", "v-back-porch")]
    [InlineData("HS setup time", "Thst", "ns", null)]
    [InlineData("SPI clock frequency", "", "MHz", null)]
    public void A_timing_row_is_known_by_its_name_symbol_and_unit(string name, string symbol, string unit, string? key)
    {
        var row = new RangeRow([name], symbol, unit, Place: default, name) { Typ = "10" };

        Assert.Equal(key, TimingRow.Of(row)?.Key);
    }

    [Theory]
    [InlineData("ABSOLUTE MAXIMUM RATINGS", "Absolute")]
    [InlineData("Electrical Absolute Ratings", "Absolute")]
    [InlineData("Power ON/OFF Sequence", "Power")]
    [InlineData("Interface Connections", "Pins")]
    [InlineData("Typical Operation Conditions", "Operating")]
    [InlineData("AC Electrical Characteristics", "Switching")]
    [InlineData("Touch Panel Pin Assignment", "Ignored")]
    public void A_heading_is_known_by_its_words(string title, string kind) =>
        Assert.Equal(kind, Section.KindOf(title).ToString());
}
