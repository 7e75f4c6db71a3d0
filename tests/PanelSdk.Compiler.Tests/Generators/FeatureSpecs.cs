namespace PanelSdk.Tests.Generators;

/// <summary>One small spec a feature. The values are made up.</summary>
internal static class FeatureSpecs
{
    public const string Header = "format: 1\nmodel: P1\n";

    public const string Connector = """
        connectors:
          CN1:
            section: "5.1"
            description: LVDS input
            parts: [AB-7]
            mates: [CD-7, EF-7]
            pins:
              1-2: { name: VCC, voltage: 12 V }
              3: GND
              4: { name: SELLVDS, description: Selects the mapping, levels: { high: VESA, low: JEIDA, open: VESA } }
              5: RX0-
              6: RX0+
              7: N.C.

        """;

    public const string TotalsMode = """
        interface: lvds
        modes:
          Wxga60:
            section: "6.1"
            h-active: 1280
            v-active: 800
            clock: { min: 66.3, typ: 72.4, max: 78.9, unit: MHz }
            frame-rate: { min: 55, typ: 60, max: 65, unit: Hz }
            h-total: { min: 1380, typ: 1440, max: 1500 }
            v-total: { min: 824, typ: 838, max: 872 }

        """;

    public const string PorchMode = """
        modes:
          Wvga:
            h-active: 800
            v-active: 480
            sync-in-back-porch: true
            clock: { min: 26.4, typ: 33.3, max: 46.8, unit: MHz }
            h-front-porch: { min: 16, typ: 210, max: 354 }
            h-sync: { min: 1, typ: 6, max: 40 }
            h-back-porch: 46
            v-front-porch: { min: 7, typ: 22, max: 147 }
            v-sync: 3
            v-back-porch: 23

        """;

    public const string Table = """
        backlight:
          section: "3.2"
          facts:
            dimming: PWM or analog
          pwm-duty: { min: 5, max: 100, unit: "%", forbidden: { above: 97, below: 100 }, description: Dimming duty }
          ripple: { above: 0, below: 0.3, unit: V, symbol: VRP, condition: At full load }

        """;

    public const string Dimming = """
        backlight:
          pwm-frequency: { min: 0.1, typ: 1, max: 20, unit: kHz }
          pwm-duty: { above: 0.07, unit: ratio, forbidden: { above: 0.57, below: 0.9 } }

        """;

    public const string Power = """
        power:
          section: "6.2"
          delays:
            T2: { min: 0, max: 50, unit: ms, description: VCC to video }
            T7: { min: 0, unit: ms }
          rules: [T7 <= T2]
          signals: { VCC: Panel supply, Video: LVDS clock and data }
          sequences:
            power-on: { steps: [VCC on, { set: Video on, wait: T2 }] }
            power-off: { steps: [Video off, VCC off] }

        """;

    public const string Errata = """
        mechanical:
          section: "9"
          depth: { min: 39.6, max: 41.6, unit: mm }
        errata:
          - { at: mechanical.depth, printed: 41.6 to 39.6 mm, used: 39.6 to 41.6 mm, reason: Min and max are swapped }
        gaps:
          - { at: mechanical, missing: The weight }

        """;

    /// <summary>Every kind of generated type.</summary>
    public const string Whole = Header + Connector + PorchMode + Table + Power + Errata;

    /// <summary>The names that <see cref="Read"/> takes: the built-in specs and two examples.</summary>
    public static IEnumerable<string> Names =>
        [.. Repository.BuiltInSpecs.Select(path => Path.GetFileName(path)), nameof(ExampleSpecs.Acme), nameof(Whole)];

    public static string Read(string name) =>
        name switch
        {
            nameof(ExampleSpecs.Acme) => ExampleSpecs.Acme,
            nameof(Whole) => Whole,
            _ => Repository.Read("spec-data/" + name),
        };

    public static SpecText Named(string model, string? path = null, string rest = Connector) =>
        new($"format: 1\nmodel: \"{model}\"\n{rest}", path ?? $"{model}.panel.yaml");
}
