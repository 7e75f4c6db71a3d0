namespace PanelSdk.Tests;

/// <summary>Invented panels and controllers.</summary>
internal static class ControllerSamples
{
    /// <summary>Its typical porches are those of VESA's 1024 × 768 at 60 Hz.</summary>
    public const string XgaPanel = """
        format: 1
        model: XGA-10
        interface: rgb
        link: { de-polarity: low }
        modes:
          Xga:
            h-active: 1024
            v-active: 768
            clock: { min: 60, typ: 65, max: 70, unit: MHz }
            h-front-porch: { min: 8, typ: 24, max: 200 }
            h-sync: { min: 8, typ: 136, max: 200 }
            h-back-porch: { min: 8, typ: 160, max: 300 }
            v-front-porch: { min: 1, typ: 3, max: 20 }
            v-sync: { min: 1, typ: 6, max: 20 }
            v-back-porch: { min: 1, typ: 29, max: 60 }

        """;

    /// <summary>It uses every key of format 1. Add to it, and change nothing that is there.</summary>
    public const string EveryKey = """
        format: 1
        model: acme-lcd2
        vendor: Acme
        description: An invented <controller> & "more"
        reference: Manual 1.0
        namespace: Rig
        link:
          cite: table 1
          interface: [rgb, lvds]
          lanes: { values: [1, 2], cite: table 2 }
          pixels-per-clock: 1
          clocks-per-pixel: [1, 3]
          bits-per-pixel: [18, 24]
          mappings: vesa
          h-sync-polarity: [low, high]
          v-sync-polarity: [low, high]
          de-polarity: [low, high]
          clock-edge: [rising, falling]
        timing:
          h-sync: { min: 2, max: 256, multiple: 2, cite: HSW }
          h-back-porch + h-sync: { max: 512 }
          h-active: { max: 2048, unit: pixels }
          v-total: { max: 2048 }
          clock: { min: 5, max: 90, unit: MHz }
          pixel-clock: { max: 170 MHz }
          frame-rate: { min: 10 Hz }
          line-rate: { max: 100 kHz }
        clocks:
          assumes: The crystal is 24 MHz.
          inputs:
            XTAL: { frequency: 24 MHz, cite: figure 3 }
            RC: 16 MHz
          stages:
            PLL: { multiply: [20, 25], output: { min: 300, max: 600, unit: MHz }, cite: PLLCFG }
            DIV: { divide: { min: 2, max: 128 }, max-denominator: 8, rounding: nearest }
        gaps:
          - Bandwidth is not known.

        """;

    /// <summary>It makes 120 MHz, 60 MHz, 40 MHz, 30 MHz and so on.</summary>
    public const string CoarseController = """
        format: 1
        model: coarse
        clocks:
          inputs: { PLL: 120 MHz }
          stages:
            DIV: { divide: { min: 1, max: 16 } }

        """;
}
