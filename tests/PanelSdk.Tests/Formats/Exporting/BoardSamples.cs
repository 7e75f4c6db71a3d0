using PanelSdk.Formats;

namespace PanelSdk.Tests;

/// <summary>A made-up RGB panel whose numbers all differ, so that a swap of any two shows.</summary>
internal static class BoardSamples
{
    public static readonly string[] Formats = ["esp-idf", "stm32-ltdc", "zephyr", "raspberry-pi"];

    public static SourceAxis Horizontal { get; } = SourceAxis.FromPorches(800, new(Front: 40, Sync: 48, Back: 88));

    public static SourceAxis Vertical { get; } = SourceAxis.FromPorches(480, new(Front: 13, Sync: 3, Back: 32));

    public static PanelSpec Serial { get; } =
        SpecAssert.Valid(Repository.Read("tests/PanelSdk.Tests/Specs/Format1/serial-rgb.panel.yaml"));

    public static PanelSpec Panel(string link = "", string kind = "rgb", string clock = "32 MHz") =>
        SpecAssert.Valid(
            $$"""
            format: 1
            model: BOARD-1
            interface: {{kind}}
            link: { {{link}} }
            modes:
              Wvga:
                h-active: 800
                v-active: 480
                clock: {{clock}}
                h-front-porch: 40
                h-sync: 48
                h-back-porch: 88
                v-front-porch: 13
                v-sync: 3
                v-back-porch: 32
            """
        );

    public static string Export(PanelSpec panel, string format) =>
        ExportBench.Export(panel, panel.Modes[0].Typical, format);

    public static string Notes(PanelSpec panel, string format) =>
        string.Join('\n', PanelExport.Export(panel, panel.Modes[0].Typical, format).Notes);
}
