using System.Globalization;
using System.Text.RegularExpressions;
using PanelSdk.Formats;
using PanelSdk.Specs;

namespace PanelSdk.Tests;

public class EdidExportTests
{
    private static readonly PanelSpec[] Panels =
    [
        .. PanelCatalog.All,
        SpecFile.Parse(ExampleSpecs.Acme, "acme.panel.yaml").Spec!,
        Panel(),
        Panel(width: 2304),
        Panel(width: 4095),
        Panel(width: 5120),
        Panel(hSync: 1023, vSync: 63),
        Panel(hSync: 1024),
        Panel(vSync: 64),
        Panel(megahertz: "655.35"),
        Panel(megahertz: "655.36"),
        Panel(megahertz: "9"),
        Panel(model: "Écran très long 液晶"),
        Panel(model: "ABCDEFGHIJKL M"),
        Panel(more: "general: { active-width: 2600 mm, active-height: 1400 mm }"),
    ];

    [ToolFact("edid-decode")]
    public async Task EdidDecodeAcceptsEveryModeAndReadsTheSameTiming()
    {
        var path = Path.GetTempFileName();
        try
        {
            foreach (var (panel, mode) in Panels.SelectMany(panel => panel.Modes.Select(mode => (panel, mode))))
            {
                await File.WriteAllBytesAsync(path, PanelExport.Export(panel, mode.Typical, "edid").Content.ToArray());
                var (exitCode, output, _) = await OutsideTool.RunAsync("edid-decode", "--check", "--xmodeline", path);
                Assert.True(
                    exitCode == 0 && output.Contains("EDID conformity: PASS", StringComparison.Ordinal),
                    $"{mode}: {output[Math.Max(0, output.Length - 700)..]}"
                );
                var decoded = output
                    .Split('\n')
                    .Last(line => line.Contains("Modeline", StringComparison.Ordinal))
                    .Split('"')[2];
                var numbers = Regex
                    .Matches(decoded, "[0-9.]+")
                    .Select(number => decimal.Parse(number.Value, CultureInfo.InvariantCulture));
                var video = ExportBench.VideoMode(mode.Typical, 10_000);
                Assert.Equal(
                    [
                        video.PixelClockHz / 1e6m,
                        .. Edges(video.HActivePixels, video.HPixels),
                        .. Edges(video.VActiveLines, video.VLines),
                    ],
                    numbers
                );
            }
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Theory]
    [InlineData("edid", 10_000)]
    [InlineData("modeline", 1000)]
    public void AnExportImportsAsTheSameTiming(string format, int stepHz)
    {
        foreach (var (panel, mode) in Panels.SelectMany(panel => panel.Modes.Select(mode => (panel, mode))))
        {
            var timings = Importers
                .Read(new("export", PanelExport.Export(panel, mode.Typical, format).Content.ToArray(), null))
                .Timings;
            var video = ExportBench.VideoMode(mode.Typical, stepHz);
            SourceAxis Axis(int active, Porches porches) =>
                new(
                    active,
                    null,
                    SourceRange.Only(porches.Front),
                    SourceRange.Only(porches.Sync),
                    SourceRange.Only(porches.Back)
                );
            Assert.Equal(
                (Axis(video.HActivePixels, video.HPixels), Axis(video.VActiveLines, video.VLines)),
                (timings[0].Horizontal, timings[0].Vertical)
            );
            Assert.All(timings, timing => Assert.Equal(SourceRange.Only(video.PixelClockHz), timing.PixelClockHz));
        }
    }

    [Fact]
    public void WhatIsCutOrFilledInIsSaid()
    {
        var panel = Panel(model: "Écran très long 液晶", megahertz: "700");
        var notes = string.Join('\n', PanelExport.Export(panel, panel.Modes[0].Typical, "edid").Notes);
        Assert.All(
            ["'_cran tr_s lo'", "sRGB", "size is left undefined", "above 655.35 MHz", "stand-in", "8 bits", "XXX"],
            part => Assert.Contains(part, notes, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void AZeroPorchIsRefused()
    {
        var panel = Panel(hFront: 0);
        Assert.Contains(
            "at least 1",
            Assert
                .Throws<NotSupportedException>(() => PanelExport.Export(panel, panel.Modes[0].Typical, "edid"))
                .Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void FullHdGivesTheCtaModeline()
    {
        var panel = Panels.First(panel => panel.Model == "V500HJ1-PE8");
        var content = PanelExport.Export(panel, panel.FindMode("Fhd60")!.Create(60, 1100, 1125), "modeline").Content;
        Assert.Equal(
            "# V500HJ1-PE8 Fhd60\nModeline \"1920x1080_60.00\" 148.50 1920 2008 2052 2200 1080 1084 1089 1125 +HSync +VSync\n",
            System.Text.Encoding.UTF8.GetString(content.Span)
        );
    }

    private static decimal[] Edges(int active, Porches porches) =>
        [
            active,
            active + porches.Front,
            active + porches.Front + porches.Sync,
            active + porches.Front + porches.Sync + porches.Back,
        ];

    private static PanelSpec Panel(
        string model = "P1",
        int width = 1920,
        int hFront = 300,
        int hSync = 260,
        int vSync = 17,
        string megahertz = "200",
        string more = ""
    )
    {
        var file = SpecFile.Parse(
            $$"""
            format: 1
            model: {{model}}
            {{more}}
            modes:
              Main: { h-active: {{width}}, v-active: 1200, clock: {{megahertz}} MHz, h-front-porch: {{hFront}}, h-sync: {{hSync}}, h-back-porch: 40, v-front-porch: 35, v-sync: {{vSync}}, v-back-porch: 9 }
            """,
            "test.panel.yaml"
        );
        return file.Spec ?? throw new InvalidOperationException(string.Join('\n', file.Errors));
    }
}
