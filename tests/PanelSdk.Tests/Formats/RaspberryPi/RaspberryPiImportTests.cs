using static PanelSdk.Tests.ImportSamples;

namespace PanelSdk.Tests;

public class RaspberryPiImportTests
{
    private const string Overlay = """
        [all]
        dtoverlay=vc4-kms-v3d
        dtoverlay=vc4-kms-dpi-generic,hactive=800,hfp=40,hsync=48,hbp=40
        dtparam=vactive=480,vfp=13,vsync=3,vbp=29,clock-frequency=30000000
        """;

    private const string Firmware = """
        dpi_group=2
        dpi_mode=87
        dpi_output_format=0x6f005
        dpi_timings=800 0 40 48 40 480 0 13 3 29 0 0 0 60 0 30000000 6
        """;

    [Theory]
    [InlineData(Overlay)]
    [InlineData(Firmware)]
    [InlineData(Overlay + "\n[none]\ndtparam=hfp=1\n[all]\n#dtparam=hbp=1")]
    [InlineData(Overlay + "\ndtoverlay=other\ndtparam=hfp=1")]
    [InlineData("enable_dpi_lcd=1\nhdmi_timings 800 0 40 48 40 480 0 13 3 29 0 0 0 60 0 30000000 6")]
    public void ReadsTheTiming(string config)
    {
        var draft = Import(config);
        var timing = Assert.Single(draft.Timings);
        Assert.Equal(SourceRange.Only(30_000_000), timing.PixelClockHz);
        Assert.Equal(SourceAxis.FromPorches(800, new(40, 48, 40)), timing.Horizontal);
        Assert.Equal(SourceAxis.FromPorches(480, new(13, 3, 29)), timing.Vertical);
        Assert.Equal(PanelInterface.Rgb, draft.Link.Interface?.Value);
    }

    [Fact]
    public void AFlagIsReadAndItsAbsenceIsFilledIn()
    {
        var draft = Import(Overlay + "\ndtparam=hsync-invert,de-invert,pixclk-invert,rgb888,backlight-gpio=19");
        var timing = draft.Timings[0];
        Assert.Equal(new Stated<ActiveLevel>(ActiveLevel.Low), timing.HSyncPolarity);
        Assert.Equal(new Stated<ActiveLevel>(ActiveLevel.High, ValueOrigin.FilledIn), timing.VSyncPolarity);
        Assert.Equal(new Stated<ActiveLevel>(ActiveLevel.Low), timing.DePolarity);
        Assert.Equal(new Stated<SamplingEdge>(SamplingEdge.Rising), timing.ClockEdge);
        Assert.Equal(8, draft.Link.BitsPerColor?.Value);
        AssertNote(draft, "'backlight-gpio'");
    }

    [Fact]
    public void TheOverlaysDefaultsAreMarked()
    {
        var draft = Import("dtoverlay=vc4-kms-dpi-generic,hactive=640,rgb565");
        Assert.Equal(SourceRange.Only(24) with { Origin = ValueOrigin.FilledIn }, draft.Timings[0].Horizontal.Front);
        Assert.Equal(16, draft.Link.BitsPerPixel?.Value);
        AssertNote(draft, "hfp=24");
    }

    [Theory]
    [InlineData("0x6f005", SamplingEdge.Falling, 6)]
    [InlineData("519", SamplingEdge.Rising, 8)]
    public void TheOutputFormatGivesEdgeAndDepth(string format, SamplingEdge edge, int bits)
    {
        var draft = Import($"{Firmware}\ndpi_output_format={format}");
        Assert.Equal((edge, bits), (draft.Timings[0].ClockEdge!.Value.Value, draft.Link.BitsPerColor!.Value.Value));
        Assert.Null(draft.Timings[0].HSyncPolarity);
        AssertNote(draft, "Polarities are not read");
    }

    [Theory]
    [InlineData(Firmware + "\ndpi_mode=82", "picks another mode")]
    [InlineData("[pi4]\n" + Firmware, "'[pi4]'")]
    [InlineData(Firmware + "\n" + Overlay, "line 4 is left out")]
    [InlineData(Overlay + ",hsync-invert,vsync-invert,de-invert,pixclk-invert", "past 98 characters")]
    public void ADoubtIsNoted(string config, string note) => AssertNote(Import(config), note);

    [Theory]
    [InlineData("dtoverlay=vc4-kms-dpi-generic,clock-frequency=30M", "clock-frequency is '30M'")]
    [InlineData("dtoverlay=vc4-kms-dpi-generic,interlaced", "interlaced")]
    [InlineData("dpi_timings=800 0 40", "has 3 values")]
    [InlineData("dpi_timings=800 0 40 48 40 480 0 13 3 29 0 0 0 60 1 30000000 6", "interlaced")]
    public void AFaultIsNamed(string line, string cause) => AssertRefused(() => Import("\n" + line), 2, cause);

    [Theory]
    [InlineData(Overlay)]
    [InlineData(Firmware)]
    public void DamagedFilesNeverCrash(string config) =>
        AssertNeverCrashes(random => Import(Mutations.Mutate(config, random)));
}
