namespace PanelSdk.Tests;

internal static class ExampleSpecs
{
    /// <summary>A connector, a mode with totals and a mode with porches: the fixed core of format 1.</summary>
    public const string Acme = """
        format: 1
        model: ACME-101
        vendor: Acme
        interface: lvds

        connectors:
          CN1:
            pins:
              1-2: VCC
              3: GND
              4: { name: SELLVDS, description: High or open selects VESA }
              5: RX0-
              6: RX0+

        modes:
          Wxga60:
            h-active: 1280
            v-active: 800
            pixels-per-clock: 1
            clock: { min: 66.3, typ: 72.4, max: 78.9, unit: MHz }
            frame-rate: { min: 55, typ: 60, max: 65, unit: Hz }
            h-total: { min: 1380, typ: 1440, max: 1500 }
            v-total: { min: 824, typ: 838, max: 872 }
          Wvga:
            h-active: 800
            v-active: 480
            clock: { min: 26.4, typ: 33.3, max: 46.8, unit: MHz }
            h-front-porch: { min: 16, typ: 210, max: 354 }
            h-sync: { min: 1, typ: 6, max: 40 }
            h-back-porch: { min: 6, typ: 40, max: 45 }
            v-front-porch: { min: 7, typ: 22, max: 147 }
            v-sync: 3
            v-back-porch: 20
        """;
}
