using PanelSdk.Specs;
using static PanelSdk.Tests.SpecAssert;

namespace PanelSdk.Tests;

public class SpecChecksTests
{
    private const string Printed24HzTable =
        Header
        + """
            modes:
              Uhd24:
                h-active: 3840
                v-active: 2160
                pixels-per-clock: 4
                clock: { min: 70, typ: 74.25, max: 78, unit: MHz } # PANEL105 needs 59.4 MHz
                frame-rate: { min: 23, typ: 24, max: 25, unit: Hz }
                v-total: { min: 2008, typ: 2250, max: 2450 } # PANEL104 below the active size of 2160 lines; active plus blank is 2160 + 48 = 2208
                v-blank: { min: 48, typ: 90, max: 290 }
                h-total: { min: 1060, typ: 1100, max: 1200 } # PANEL104 960 + 80 = 1040
                h-blank: { min: 80, typ: 140, max: 240 }

            """;

    [Fact]
    public void The_24_Hz_table_of_V420DK1_KS1_as_printed_has_three_faults() => Marked(Printed24HzTable);

    [Theory]
    [InlineData("modes.Uhd24.h-total.min", "blank-sum", "# PANEL104 960 + 80 = 1040")]
    [InlineData("modes.Uhd24.clock", "typical-timing", "# PANEL105 needs 59.4 MHz")]
    [InlineData("modes.Uhd24.h-total.max", "blank-sum", "#none")]
    [InlineData("modes.Uhd24.v-total.min", "blank-sum", "#none")]
    [InlineData("modes.Uhd24.clock", "blank-sum", "#none")]
    [InlineData("modes.Uhd24", "typical-timing", "#none")]
    public void An_erratum_silences_just_the_check_that_it_explains(string at, string check, string silenced) =>
        Marked(
            Printed24HzTable.Replace(silenced, "")
                + $"errata:\n  - {{ at: {at}, printed: a, used: b, reason: c, explains: {check} }}"
        );

    [Theory]
    [InlineData(
        "{ at: modes.Wxga60.clock, printed: a, used: b, reason: c, explains: typical-timing } # PANEL110 finds nothing"
    )]
    [InlineData("{ at: modes.Wxga60.clok.min, printed: a, used: b, reason: c } # PANEL110 Did you mean")]
    [InlineData("{ at: modes.Wxga60.clock, printed: a, used: b } # PANEL102 needs 'reason'")]
    public void An_erratum_must_be_whole_and_touch_something(string erratum) =>
        Marked($"{ExampleSpecs.Acme}\nerrata:\n  - {erratum}");

    [Fact]
    public void An_explained_total_takes_the_stricter_bound()
    {
        var text =
            Acme(
                "h-total: { min: 1380, typ: 1440, max: 1500 }",
                "h-total: { min: 1380, typ: 1440, max: 1500 }\n    h-blank: { min: 120, max: 200 }"
            )
            + "\nerrata:\n  - { at: [modes.Wxga60.h-total.min, modes.Wxga60.h-total.max], printed: a, used: b, reason: c, explains: blank-sum }";
        var total = Valid(text).Modes[0].Horizontal.Total;

        Assert.Equal((1400, 1480, "Erratum: printed a. Used: b. c."), ((int)total.Min!, (int)total.Max!, total.Note));
    }

    [Theory]
    [InlineData("min: 824, typ: 838, max: 872 }", "min: 840, typ: 838, max: 872 } # PANEL104 is above its typ")]
    [InlineData("min: 824, typ: 838, max: 872 }", "min: 824, typ: 880, max: 872 } # PANEL104 is above its max")]
    [InlineData("min: 824, typ: 838, max: 872 }", "min: 824.5, typ: 838, max: 872 } # PANEL103 whole number")]
    [InlineData("min: 824, typ: 838, max: 872 }", "above: 824, typ: 838, max: 872 } # PANEL103 inclusive")]
    [InlineData("min: 824, typ: 838, max: 872 }", "min: 824, typ: 838, mx: 872 } # PANEL102 Did you mean 'max'?")]
    [InlineData("min: 824, typ: 838, max: 872 }", "min: 824, typ: 838, min: 872 } # PANEL102 given twice")]
    [InlineData("min: 824, typ: 838, max: 872 }", "min:824, typ: 838, max: 872 } # PANEL102 space after the colon")]
    [InlineData("max: 78.9, unit: MHz }", "max: 78.9, unit: V } # PANEL103 is a frequency, and 'V' measures a voltage")]
    [InlineData("max: 78.9, unit: MHz }", "max: 78.9 } # PANEL103 needs a unit")]
    [InlineData("max: 78.9, unit: MHz }", "max: 78.9, unit: mHz } # PANEL103 letter case matters")]
    [InlineData(
        "h-total: { min: 1380, typ: 1440, max: 1500 }",
        "h-totl: { min: 1380, typ: 1440, max: 1500 } # PANEL102 Did you mean 'h-total'?"
    )]
    [InlineData("Wxga60:\n    h-active: 1280", "Wxga60: # PANEL102 needs 'h-active'")]
    [InlineData(
        "h-active: 1280\n    v-active: 800\n    pixels-per-clock: 1",
        "h-active: 1280 # PANEL104 multiple\n    v-active: 800\n    pixels-per-clock: 3"
    )]
    [InlineData("v-back-porch: 20", "v-back-porch: 20\n    rules: [h-sync + v-sync = 9] # PANEL103 one axis")]
    [InlineData(
        "v-back-porch: 20",
        "v-back-porch: 20\n    rules: [h-sync + h-back-porch = 47] # PANEL105 typical porches"
    )]
    [InlineData("v-back-porch: 20", "v-back-porch: 20\n    rules: [h-sync > 40] # PANEL105 No porches")]
    [InlineData("v-back-porch: 20", "v-back-porch: 20\n    rules: [h-snc > 4] # PANEL103 Did you mean 'h-sync'?")]
    [InlineData("v-back-porch: 20", "v-back-porch: 20\n    v-total: 524 # PANEL104 480 + 45 = 525")]
    [InlineData(
        "3: GND\n      4: { name: SELLVDS, description: High or open selects VESA }",
        "4: SELLVDS # PANEL106 Pin 3 is missing"
    )]
    [InlineData("3: GND", "2-3: GND # PANEL106 Pin 2 is given twice\n      3: GND")]
    [InlineData("3: GND", "3: GND\n      3: GND # PANEL102 given twice")]
    [InlineData("3: GND", "3: GND\n      0: GND # PANEL106 out of range")]
    [InlineData("3: GND", "3: GND\n      1st: GND # PANEL106 not a pin number")]
    [InlineData("    pins:", "    pin-count: 7\n    pins: # PANEL106 Pin 7 is missing")]
    [InlineData("6: RX0+", "6: RX0+\n      7: GND # PANEL106 out of range\n    pin-count: 6")]
    [InlineData("5: RX0-\n      6: RX0+", "5: RX0- # PANEL106 'RX0+'\n      6: RXO+")]
    [InlineData("3: GND", "3: GND\n      7: VCC_1 # PANEL107 'VCC_1', as is the name on line 9")]
    [InlineData("Wvga:", "CN1: # PANEL107 'CN1'")]
    [InlineData("Wvga:", "Spec: # PANEL107 generated code")]
    [InlineData("Wvga:", "Timing: # PANEL107 generated code")]
    [InlineData("interface: lvds", "interface: lvsd # PANEL103 Did you mean 'lvds'?")]
    [InlineData("interface: lvds", "namespace: My Panels # PANEL107 not a C# namespace")]
    public void A_fault_is_reported_at_its_line(string old, string faulty) => Marked(Acme(old, faulty));

    [Fact]
    public void A_mode_with_no_legal_timing_is_reported() =>
        Marked(
            Acme("max: 78.9, unit: MHz", "max: 78.9, unit: kHz")
                .Replace("Wxga60:", "Wxga60: # PANEL105 has no legal timing")
        );

    [Fact]
    public void All_the_errors_of_a_file_come_at_once() =>
        Marked(
            Header
                + """
                electrical:
                  secton: "3.1" # PANEL102 Did you mean 'section'?
                  vcc: { min: 3, max: 4, unit: A } # PANEL103 is a voltage
                  rush: { max: 2 } # PANEL103 needs a unit
                  ripple: { min: 2, max: 1, unit: V } # PANEL104 above its max
                  surface: Anti-glare # PANEL103 under 'facts'
                  duty: { min: 5, max: 100, unit: "%", forbidden: { above: 97, below: 101 } } # PANEL104 forbidden band
                  idle-amps: 1 A
                  idle: 1 A # PANEL107 'IdleAmps'
                power:
                  delays:
                    T1: { min: 1, unit: V } # PANEL103 is a time
                    T2: { min: 1, unit: ms }
                  rules: [T2 <= T3] # PANEL103 'T3'
                  signals: { VCC: Supply }
                  sequences:
                    start:
                      steps:
                        - { set: VCC on, wait: T2 } # PANEL103 no step before it
                        - VDD on # PANEL103 not under 'signals'
                link: { lanes: 3, areas: 2 } # PANEL104 multiple
                labels:
                  cell: { serial: YMD, first-year: 2010, months: "123", days: 123456789ABCDEFGHJKLMNPQRSTVWXY } # PANEL103 12 different
                """
        );

    [Fact]
    public void Power_must_be_possible_and_reversible() =>
        Marked(
            Header
                + """
                power:
                  delays: { T1: { min: 5, unit: ms }, T2: { max: 4, unit: ms } }
                  rules: [T1 ≤ T2] # PANEL104 No default delays
                  signals: { VCC: Supply, Video: Link }
                  sequences:
                    power-on: # PANEL104 no 'power-off' switches it off
                      steps:
                        - { set: VCC on, wait: T1 since Video on } # PANEL104 does not come before
                        - Video on
                """
        );

    [Fact]
    public void Of_two_files_with_one_model_the_second_is_the_error()
    {
        var clashes = ModelClashes.Find([
            new("b.panel.yaml", "acme_101", new(2, 8)),
            new("a.panel.yaml", "ACME-101", new(3, 8)),
            new("c.panel.yaml", "ACME-102", new(2, 8)),
        ]);

        Assert.StartsWith(
            "b.panel.yaml(2,8): error PANEL107: a.panel.yaml already has the model 'ACME-101'.",
            Assert.Single(clashes.Errors).ToString()
        );
    }
}
