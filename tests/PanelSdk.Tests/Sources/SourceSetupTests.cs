using PanelSdk.Formats;
using PanelSdk.Panels;

namespace PanelSdk.Tests;

/// <summary>V500HJ1-PE8 takes two LVDS channels of 8 bits, VESA or JEIDA, at 47 to 53 or 57 to 63 Hz (sections 5.1 and 6.1).</summary>
public class SourceSetupTests
{
    private static readonly SourceTiming Fhd60 = new(
        SourceRange.Only(148_500_000),
        SourceAxis.FromPorches(1920, new(100, 40, 140)),
        SourceAxis.FromPorches(1080, new(10, 5, 30))
    );

    private static readonly SourceTiming Xga = new(
        SourceRange.Only(65_000_000),
        SourceAxis.FromPorches(1024, new(24, 136, 160)),
        SourceAxis.FromPorches(768, new(3, 6, 29))
    );

    private static readonly SourceLink Lvds = new()
    {
        Interface = PanelInterface.Lvds,
        Lanes = 2,
        BitsPerColor = 8,
        Mapping = LvdsMapping.Vesa,
    };

    private static readonly PanelSpec Parallel = SpecAssert.Valid(
        """
        format: 1
        model: RGB-1
        interface: rgb
        link: { sync: de, h-sync-polarity: low, de-polarity: high, clock-edge: falling }
        modes:
          Fhd: { h-active: 1920, v-active: 1080, clock: { min: 140, max: 150, unit: MHz }, h-total: { typ: 2200 }, v-total: { typ: 1125 } }
        """
    );

    [Fact]
    public void A_panels_own_setup_passes_and_says_where_its_values_come_from() =>
        Assert.All(PanelCatalog.All.SelectMany(panel => panel.Modes, (panel, mode) => (panel, mode)), pair =>
        {
            var setup = SourceSetup.For(pair.panel, pair.mode.Typical);

            Assert.Equal(PanelVerdict.Pass, setup.Check(pair.panel).Verdict);
            Assert.Equal(ValueOrigin.Datasheet, setup.Link.Interface?.Origin);
        });

    [Fact]
    public void One_channel_fails_on_a_panel_that_takes_two()
    {
        var review = Check(Lvds with { Lanes = 1 }, Fhd60);

        Assert.Empty(review.Timings);
        Assert.Contains("On 1 channel the clock is 148.5 MHz a channel", Finding(review, "Timing").Message);
        Assert.Equal(PanelVerdict.Fail, Finding(review, "LVDS channels").Verdict);
    }

    [Fact]
    public void A_reversed_bit_order_fails_the_mapping()
    {
        Assert.Equal(PanelVerdict.Pass, Finding(Check(Lvds, Fhd60), "LVDS mapping").Verdict);
        Assert.Equal(
            PanelVerdict.Fail,
            Finding(Check(Lvds with { IsBitOrderReversed = true }, Fhd60), "LVDS mapping").Verdict
        );
    }

    [Fact]
    public void A_timing_of_another_size_fails_only_if_the_source_starts_with_it()
    {
        Assert.Equal(PanelVerdict.NotJudged, Finding(Check(Lvds, Xga, Fhd60), "Timing").Verdict);
        Assert.Equal(PanelVerdict.Fail, Check(Lvds, Xga with { IsInitial = true }, Fhd60).Verdict);
    }

    [Theory]
    [InlineData(47, 63, PanelVerdict.Pass)]
    [InlineData(23, 63, PanelVerdict.Fail)]
    [InlineData(47, 120, PanelVerdict.Fail)]
    public void A_range_of_frame_rates_is_judged(int leastHz, int mostHz, PanelVerdict expected) =>
        Assert.Equal(
            expected,
            Finding(
                Check(Lvds, Fhd60 with { FrameRateHz = new(leastHz, null, mostHz) }),
                "Range of the frame rate"
            ).Verdict
        );

    [Fact]
    public void What_the_source_does_not_state_is_named_and_not_judged()
    {
        var link = Finding(Check(new(), Fhd60), "Link");

        Assert.Equal(PanelVerdict.NotJudged, link.Verdict);
        Assert.All(["Interface", "LVDS channels", "LVDS mapping", "Bits a colour"], setting =>
            Assert.Contains(setting, link.Message)
        );
    }

    [Fact]
    public void A_polarity_is_judged_where_the_panel_reads_its_signal()
    {
        var timing = Fhd60 with
        {
            HSyncPolarity = ActiveLevel.High,
            DePolarity = ActiveLevel.High,
            ClockEdge = SamplingEdge.Rising,
        };

        var review = new SourceSetup { Timings = new(timing) }.Check(Parallel);

        Assert.Equal(PanelVerdict.Pass, Finding(review, "de-polarity").Verdict);
        Assert.Equal(PanelVerdict.Fail, Finding(review, "clock-edge").Verdict);
        Assert.DoesNotContain(review.Findings, finding => finding.Subject == "h-sync-polarity");
        Assert.Contains("1 failed", review.ToString());
    }

    [Fact]
    public void An_export_takes_the_datasheets_polarity_in_place_of_one_that_fails_and_says_so()
    {
        var setup = new SourceSetup { Timings = new(Fhd60 with { DePolarity = ActiveLevel.Low }) };

        var exported = PanelExport.Write(Parallel, setup, "dts");

        Assert.Contains("de-active = <1>;", System.Text.Encoding.UTF8.GetString(exported.Content.Span));
        Assert.Contains(exported.Notes, note =>
            note.StartsWith("Not carried over, since it fails: DE", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void An_illegal_setup_is_not_exported()
    {
        var setup = new SourceSetup { Timings = new(Fhd60 with { PixelClockHz = SourceRange.Only(200_000_000) }) };

        Assert.Contains(
            "above 80 MHz",
            Assert.Throws<ArgumentException>(() => PanelExport.Write(V500HJ1_PE8.Spec, setup, "dts")).Message
        );
    }

    [Theory]
    [InlineData("modeline", "pins; the link's")]
    [InlineData("dts", "power sequences")]
    [InlineData("amlogic", "the other modes")]
    public void An_export_lists_what_its_format_cannot_hold(string format, string part) =>
        Assert.Contains(PanelExport.Export(V500HJ1_PE8.Spec, V500HJ1_PE8.Fhd60.Timing.Typical, format).Notes, note =>
            note.StartsWith("The format has no place for these parts", StringComparison.Ordinal)
            && note.Contains(part, StringComparison.Ordinal)
        );

    private static PanelReview Check(SourceLink link, params SourceTiming[] timings) =>
        new SourceSetup { Timings = new(timings), Link = link }.Check(V500HJ1_PE8.Spec);

    private static SetupFinding Finding(PanelReview review, string subject) =>
        Assert.Single(review.Findings, finding => finding.Subject == subject);
}
