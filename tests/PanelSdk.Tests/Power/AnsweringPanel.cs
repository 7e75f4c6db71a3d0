namespace PanelSdk.Tests;

/// <summary>A made-up panel that takes delays, drives a signal and takes commands.</summary>
internal static class AnsweringPanel
{
    public const string Text = """
        format: 1
        model: P
        interface: lvds
        link: { bits-per-color: 8, lanes: 1, mappings: [vesa] }
        general: { active-width: 70 mm, active-height: 52 mm }
        modes:
          A:
            h-active: 320
            v-active: 240
            clock: { min: 5, typ: 6, max: 8, unit: MHz }
            h-total: { min: 400, typ: 400, max: 500 }
            v-total: { min: 250, typ: 250, max: 300 }
        power:
          delays:
            t3: { max: 200, unit: ms }
            TWake: { min: 120, unit: ms }
            t7: { min: 0, max: 50, unit: ms, by: panel }
            TSleep: { min: 2, unit: frames }
          signals: { VCC: Supply, HPD: From the panel, Video: The link, Backlight: The light }
          sequences:
            power-on:
              steps:
                - VCC on
                - { await: HPD on, wait: t3 }
                - { send: [0x11] }
                - { send: [3Ah, 0x55] }
                - { set: Video on, wait: TWake since send 0x11 }
                - { set: Backlight on, wait: t7 }
            power-off:
              steps: [Backlight off, Video off, { send: 0x10 }, { set: VCC off, wait: TSleep }]
            invert:
              steps: [{ send: [0x21] }]
        """;

    public static PanelSpec Spec { get; } = SpecAssert.Valid(Text);

    public static PanelDelays Delays { get; } = new(Spec.Power);
}
