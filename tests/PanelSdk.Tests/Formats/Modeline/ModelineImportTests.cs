using PanelSdk.Formats;
using static PanelSdk.Tests.ImportSamples;

namespace PanelSdk.Tests;

public class ModelineImportTests
{
    private const string Edges = "1920 2008 2052 2200 1080 1084 1089 1125";

    private const string Config = $"""
        Section "Monitor"
          HorizSync 30-83
          # Modeline "old" 1 2 3
          Modeline "fhd" 148.5 {Edges} +hsync +vsync
          Modeline "fhd-i" 74.25 {Edges} Interlace
          Modeline "hd" 74.25 1280 1390 1430 1650 720 725 730 750
        EndSection
        """;

    [Theory]
    [InlineData($"# 1920x1080 60.00 Hz\nModeline \"fhd\"  148.50  {Edges} -hsync +vsync")]
    [InlineData($"xrandr --newmode fhd 148,5 {Edges} && xrandr --addmode DP-1 fhd")]
    [InlineData($"xrandr –newmode “fhd” 148.5 \\\r\n {Edges}")]
    [InlineData($"[ 9.1] (II) modeset(0): Modeline \"fhd\"x60.0 148.50 {Edges} +hsync (67.5 kHz eP)")]
    [InlineData($"\"fhd\" 148.5 {Edges}")]
    public void ReadsEachForm(string text)
    {
        var timing = Assert.Single(Import(text).Timings);
        Assert.Equal(("fhd", SourceRange.Only(148_500_000)), (timing.Name!, timing.PixelClockHz));
        Assert.Equal(
            new(1920, null, SourceRange.Only(88), SourceRange.Only(44), SourceRange.Only(148)),
            timing.Horizontal
        );
        Assert.Equal(new(1080, null, SourceRange.Only(4), SourceRange.Only(5), SourceRange.Only(36)), timing.Vertical);
    }

    [Fact]
    public void ReadsSeveralAndPicksByName()
    {
        Assert.Equal([4L, 6L], Import(Config).Timings.Select(timing => timing.Line!.Value));
        AssertNote(Import(Config), "line 5 is left out");
        AssertNote(Import(Config), "HorizSync");
        Assert.Equal(1280, Assert.Single(Import(Config, "HD").Timings).Horizontal.Active);
        AssertRefused(() => Import(Config, "fhd-i"), 5, "Interlace");
        AssertRefused(() => Import(Config, "uhd"), null, "'fhd', 'fhd-i', 'hd'");
    }

    [Theory]
    [InlineData($"148.5 {Edges} DoubleScan", "DoubleScan")]
    [InlineData($"148500 {Edges}", "not a clock in MHz")]
    [InlineData($"1,188 {Edges}", "ambiguous")]
    [InlineData("148.5 1920 2008", "too few")]
    [InlineData("148.5 1920 88 44 148 1080 4 5 36", "do not rise")]
    public void AFaultIsNamed(string numbers, string cause) =>
        AssertRefused(() => Import($"\nModeline \"a\" {numbers}"), 2, cause);

    [Theory]
    [InlineData("Modeline \"bad\" +hsync -vsync")]
    [InlineData("Modeline \"bad\" 148.5 1920 88 44 148 1080 4 5 36")]
    public void OneBadModelineIsLeftOut(string bad)
    {
        var draft = Import($"{bad}\nModeline \"good\" 148.5 {Edges}\n{bad} +csync");
        Assert.Equal("good", Assert.Single(draft.Timings).Name);
        AssertNote(draft, "line 1 is left out");
        AssertNote(draft, "line 3 is left out");
    }

    [Theory]
    [InlineData("-HSync +vsync", ActiveLevel.Low, ActiveLevel.High)]
    [InlineData("-vsync", null, ActiveLevel.Low)]
    [InlineData("+hsync -hsync", null, null)]
    public void FlagsGiveThePolarities(string flags, ActiveLevel? hSync, ActiveLevel? vSync)
    {
        var timing = Import($"Modeline \"a\" 148.5 {Edges} {flags}").Timings[0];
        Assert.Equal((hSync, vSync), (timing.HSyncPolarity?.Value, timing.VSyncPolarity?.Value));
    }

    [Fact]
    public void PorchesAndPolaritiesSurviveAnExport()
    {
        var panel = PanelCatalog.All.Single(each => each.Model == "V500HJ1-PE8");
        var setup = Import("Modeline \"fhd\" 148.5 1920 2020 2060 2200 1080 1090 1095 1125 -hsync +vsync").ToSetup();
        Assert.All(["edid", "modeline"], format =>
        {
            var timing = Import(PanelExport.Write(panel, setup, format).Content.ToArray()).Timings[0];
            Assert.Equal(SourceAxis.FromPorches(1920, new(100, 40, 140)), timing.Horizontal);
            Assert.Equal(SourceAxis.FromPorches(1080, new(10, 5, 30)), timing.Vertical);
            Assert.Equal(ActiveLevel.Low, timing.HSyncPolarity?.Value);
        });
    }

    [Fact]
    public void DamagedFilesNeverCrash() => AssertNeverCrashes(random => Import(Mutations.Mutate(Config, random)));
}
