using PanelSdk.Formats;
using PanelSdk.Specs;
using static PanelSdk.Tests.EdidSamples;
using static PanelSdk.Tests.ImportSamples;

namespace PanelSdk.Tests;

public class EdidSetupTests
{
    private const int InputAt = 20;
    private const int FlagsAt = 71;
    private const int RangesAt = 77;
    private const int ThirdDescriptorAt = 90;

    [Fact]
    public void ARangeWiderThanThePanelsFails()
    {
        var panel = PanelCatalog.All.Single(each => each.Model == "V500HJ1-PE8");
        var review = Import(Television).ToSetup().Check(panel);
        var finding = Assert.Single(review.Findings, each => each.Subject == "Range of the frame rate");
        Assert.Equal(PanelVerdict.Fail, finding.Verdict);
    }

    [Fact]
    public void ARoundedRangeHoldsTheOwnTimingAndStillLimits()
    {
        var draft = Import(Laptop);
        Assert.Equal(new(48, null, 60.001m), draft.Timings[0].FrameRateHz);
        Assert.Equal(new(74_000, null, 74_101), draft.Timings[0].LineRateHz);
        Assert.Equal(new(null, 154_130_000, 160_000_000), draft.Timings[0].PixelClockHz);

        var panel = SpecFile.Parse(SpecWriter.Write(draft, "Laptop", "sample"), "laptop.panel.yaml").Spec!;
        Assert.Equal(PanelVerdict.Pass, draft.ToSetup().Check(panel).Verdict);
        Assert.False(panel.Modes[0].TryFromClock(154_130_000 / 3.0, 2080, 1235, out _, out _));
    }

    [Theory]
    [InlineData(48, 59)]
    [InlineData(62, 75)]
    [InlineData(61, 60)]
    public void ARangeThatMissesByMoreThanRoundingIsLeftOut(byte min, byte max)
    {
        var draft = Import(Laptop.With(RangesAt, min, max));
        Assert.Null(draft.Timings[0].FrameRateHz);
        AssertNote(draft, "outside the EDID's own frame rate range");
    }

    [Fact]
    public void ARangeOfZeroIsNoLimit()
    {
        var timing = Import(Laptop.With(RangesAt, 0, 0, 0, 0, 0)).Timings[0];
        Assert.Equal((null, null, null), (timing.FrameRateHz, timing.LineRateHz, timing.PixelClockHz.Max));
    }

    [Theory]
    [InlineData(0x01)]
    [InlineData(0x20)]
    [InlineData(0xFF)]
    public void FillerIsNoTiming(byte filler)
    {
        var draft = Import(Laptop.With(ThirdDescriptorAt, [.. Enumerable.Repeat(filler, 18)]));
        Assert.Equal(1920, Assert.Single(draft.Timings).Horizontal.Active);
        AssertNote(draft, "filler");
    }

    [Theory]
    [InlineData(0x80)]
    [InlineData(0x02)]
    [InlineData(0xA1)]
    public void TwoTextsStayApart(byte separator)
    {
        var edid = Laptop.With(ThirdDescriptorAt, [0, 0, 0, 0xFE, 0, .. "AB12C"u8, separator, .. "140XYZ1"u8]);
        Assert.Equal("AB12C 140XYZ1", Import(edid).Model);
    }

    [Theory]
    [InlineData(0x18, ActiveLevel.Low, ActiveLevel.Low)]
    [InlineData(0x1A, ActiveLevel.High, ActiveLevel.Low)]
    [InlineData(0x1C, ActiveLevel.Low, ActiveLevel.High)]
    [InlineData(0x06, null, null)]
    public void SeparateSyncsHavePolarities(byte flags, ActiveLevel? hSync, ActiveLevel? vSync)
    {
        var timing = Import(Laptop.With(FlagsAt, flags)).Timings[0];
        Assert.Equal((hSync, vSync), (timing.HSyncPolarity?.Value, timing.VSyncPolarity?.Value));
    }

    [Theory]
    [InlineData(0x95, PanelInterface.Edp, 6)]
    [InlineData(0xC2, null, 12)]
    [InlineData(0x25, null, null)]
    public void TheInputGivesInterfaceAndDepth(byte input, PanelInterface? kind, int? bits)
    {
        var link = Import(Laptop.With(InputAt, input)).Link;
        Assert.Equal((kind, bits), (link.Interface?.Value, link.BitsPerColor?.Value));
    }

    [Fact]
    public void DisplayIdCarriesPolaritiesAndLvdsChannels()
    {
        var file = Export(
            "lvds",
            "lanes: 2, mappings: jeida, h-sync-polarity: low, v-sync-polarity: high",
            "clock: 400 MHz, pixels-per-clock: 2"
        );
        var draft = Import(file.Content.ToArray());
        var timing = Assert.Single(draft.Timings);
        Assert.Equal(
            (ActiveLevel.Low, ActiveLevel.High),
            (timing.HSyncPolarity!.Value.Value, timing.VSyncPolarity!.Value.Value)
        );
        Assert.Equal((PanelInterface.Lvds, 2), (draft.Link.Interface!.Value.Value, draft.Link.Lanes!.Value.Value));
        Assert.Contains("the link's mapping (JEIDA).", string.Join('\n', file.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("rgb", "bits-per-color: RGB565", "no place for 16 bits a pixel")]
    [InlineData("edp", "lanes: 4", "the link's lanes (4).")]
    [InlineData("lvds", "mappings: vesa", "interface (lvds), mapping (VESA).")]
    public void WhatTheBaseBlockCannotHoldIsNoted(string kind, string link, string note) =>
        Assert.Contains(note, string.Join('\n', Export(kind, link, "clock: 150 MHz").Notes), StringComparison.Ordinal);

    [Fact]
    public void TheDepthComesFromTheSetup()
    {
        var panel = Panel("edp", "lanes: 2", "clock: 150 MHz");
        var setup = SourceSetup.For(panel, panel.Modes[0].Typical) with { Link = new() { BitsPerColor = 10 } };
        Assert.Equal(0xB5, PanelExport.Write(panel, setup, "edid").Content.Span[InputAt]);
    }

    private static ExportedFile Export(string kind, string link, string clock)
    {
        var panel = Panel(kind, link, clock);
        return PanelExport.Export(panel, panel.Modes[0].Typical, "edid");
    }

    private static PanelSpec Panel(string kind, string link, string clock)
    {
        var file = SpecFile.Parse(
            $$"""
            format: 1
            model: P1
            interface: {{kind}}
            link: { {{link}} }
            modes:
              Main: { h-active: 1920, v-active: 1080, h-total: 2200, v-total: 1125, {{clock}} }
            """,
            "test.panel.yaml"
        );
        return file.Spec ?? throw new InvalidOperationException(string.Join('\n', file.Errors));
    }
}
