using static PanelSdk.Tests.BoardSamples;

namespace PanelSdk.Tests;

/// <summary>What the formats of boards have in common.</summary>
public class BoardExportTests
{
    public static TheoryData<string> AllFormats => [.. BoardSamples.Formats];

    [Theory]
    [MemberData(nameof(AllFormats))]
    public void A_polarity_that_the_spec_lacks_is_named_as_ours(string format) =>
        Assert.Contains(
            "PanelSdk's choice: v-sync-polarity (active low), clock-edge (the rising edge). Check",
            Notes(Panel("h-sync-polarity: high, de-polarity: low"), format)
        );

    [Theory]
    [MemberData(nameof(AllFormats))]
    public void Nothing_is_ours_where_the_spec_gives_all(string format) =>
        Assert.DoesNotContain(
            "choice",
            Notes(Panel("h-sync-polarity: low, v-sync-polarity: low, de-polarity: high, clock-edge: falling"), format)
        );

    [Theory]
    [InlineData("esp-idf")]
    [InlineData("stm32-ltdc")]
    [InlineData("raspberry-pi")]
    public void A_parallel_output_names_what_must_stand_before_another_interface(string format)
    {
        Assert.Contains("is lvds, so a bridge must stand between", Notes(Panel(kind: "lvds"), format));
        Assert.Contains("a timing controller must stand between", Notes(Panel(kind: "mini-lvds"), format));
        Assert.DoesNotContain("must stand between", Notes(Panel(), format));
    }

    [Theory]
    [InlineData("stm32-ltdc")]
    [InlineData("raspberry-pi")]
    public void Serial_RGB_is_refused_where_the_format_cannot_send_it(string format) =>
        Assert.Contains("3 clocks a pixel", Assert.Throws<NotSupportedException>(() => Export(Serial, format)).Message);

    [Theory]
    [MemberData(nameof(AllFormats))]
    public void Hostile_text_stays_in_its_comment(string format)
    {
        var timing = ExportBench.HostilePanel.Modes[0].Typical;
        var back = ImportSamples.Import(Export(ExportBench.HostilePanel, format)).Timings[0];
        Assert.Equal(timing.HTotalPixels, back.Horizontal.TypicalTotal);
        Assert.DoesNotContain("\n#error", Export(ExportBench.HostilePanel, format));
    }
}
