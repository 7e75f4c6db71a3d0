using PanelSdk.Controllers;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Controllers;

/// <summary>Reads a text that must be right.</summary>
internal static class Parse
{
    public static ControllerSpec Controller(string text)
    {
        var file = ControllerFile.Parse(text, "test.controller.yaml");
        Assert.Empty(file.Errors);
        return file.Spec!;
    }

    public static ControllerSpec ControllerWith(string rest) => Controller($"format: 1\nmodel: chip\n{rest}");

    public static PanelSpec Panel(string text)
    {
        var file = SpecFile.Parse(text, "test.panel.yaml");
        Assert.Empty(file.Errors);
        return file.Spec!;
    }

    /// <summary>A timing of a panel that limits nothing.</summary>
    public static PanelTiming AnyTiming(
        double clockHz,
        Porches horizontal,
        Porches vertical,
        int width = 800,
        int height = 480
    )
    {
        var mode = Panel(
            $$"""
            format: 1
            model: ANY
            interface: rgb
            modes:
              M:
                h-active: {{width}}
                v-active: {{height}}
                clock: { typ: 30 MHz }
                h-front-porch: { typ: 8 }
                h-sync: { typ: 8 }
                h-back-porch: { typ: 8 }
                v-front-porch: { typ: 8 }
                v-sync: { typ: 8 }
                v-back-porch: { typ: 8 }
            """
        ).Modes[0];
        Assert.True(mode.TryFromPorches(clockHz, horizontal, vertical, out var timing, out _));
        return timing;
    }

    public static PanelTiming AnyTiming(double clockHz) => AnyTiming(clockHz, new(8, 8, 8), new(8, 8, 8));
}
