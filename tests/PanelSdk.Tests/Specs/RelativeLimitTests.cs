using static PanelSdk.Tests.SpecAssert;

namespace PanelSdk.Tests;

/// <summary>Bounds that a datasheet gives relative to another row.</summary>
public class RelativeLimitTests
{
    private const string Supplies = """
        absolute-maximum:
          vdd: { min: -0.3, max: 5, unit: V }
          vgh: { min: -0.3, max: 40, unit: V }
        electrical:
          vdd: { min: 3.0, typ: 3.3, max: 3.6, unit: V }
          io-supply: { min: 1.6, max: 2.0, unit: V, symbol: IOVCC }
          led-vccs: 12 V
          vcom: { typ: TBD, unit: V }
          avdd: { typ: (10.4), unit: V }
          half: VDD/2
        """;

    [Theory]
    [InlineData("0.7 VDD", "2.31")]
    [InlineData("0.7VDD", "2.31")]
    [InlineData("0.7×VDD", "2.31")]
    [InlineData("0.7xVDD", "2.31")]
    [InlineData("0.7 x Vdd", "2.31")]
    [InlineData("VDD*0.7", "2.31")]
    [InlineData("VDDx0.7", "2.31")]
    [InlineData("70% VDD", "2.31")]
    [InlineData("VDD", "3.3")]
    [InlineData("VDD+0.3", "3.6")]
    [InlineData("VDD–0.3V", "3")]
    [InlineData("VDD - 300 mV", "3")]
    [InlineData("-VDD", "-3.3")]
    [InlineData("0.7*IOVCC", "1.26")]
    [InlineData("io-supply-0.2", "1.6")]
    [InlineData("LED_VCCS-VDD", "8.7")]
    [InlineData("half+0.1", "1.75")]
    [InlineData("GND-0.3", "-0.3")]
    [InlineData("VGH+0.3", "40.3")]
    public void A_formula_is_worked_out_and_kept(string formula, string volts)
    {
        var limit = Row($"{{ max: {formula}, unit: V }}");

        Assert.Equal($"at most {volts} V", limit.ToString());
        Assert.Equal(formula.Replace('–', '-'), limit.Printed?.Max);
    }

    [Theory]
    [InlineData("0.7 VDD", "PanelSdk worked out 2310 mV from VDD at its typical 3.3 V.")]
    [InlineData("IOVCC", "PanelSdk worked out 1800 mV from IOVCC at the middle of its range, 1.8 V.")]
    [InlineData("AVDD", "PanelSdk worked out 10400 mV from AVDD at its typical 10.4 V, which is provisional.")]
    [InlineData("VCOM+100", "it is left open, since VCOM has no value.")]
    public void The_note_says_what_was_assumed(string formula, string outcome) =>
        Assert.Equal(
            $"The min is printed as {formula}; {outcome}",
            Row($"{{ min: {formula}, max: 20000, unit: mV }}").Note
        );

    [Fact]
    public void A_row_can_lean_on_its_own_typical_value() =>
        Assert.Equal(
            "0.283 to 0.343, typically 0.313",
            Row("{ min: Typ - 0.03, typ: 0.313, max: Typ + 0.03, unit: ratio }").ToString()
        );

    // N156HGE-LG1's vertical rows, and its horizontal ones in clocks.
    [Fact]
    public void A_mode_takes_a_formula_column_by_column()
    {
        var mode = Valid(
            Header
                + """
                modes:
                  Fhd:
                    h-active: 1920
                    v-active: 1080
                    pixels-per-clock: 2
                    clock: { min: 72.46, typ: 76.27, max: 80.08, unit: MHz }
                    v-blank: { min: TV-TVD, typ: (62), max: TV-TVD, unit: TH }
                    v-total: { min: 1087, typ: 1142, max: 1427, unit: TH }
                    h-total: { min: 1010, typ: 1113, max: 1391, unit: Tc }
                    h-blank: TH-THD
                """
        ).Modes[0];

        Assert.Equal("7 to 347 lines, typically 62 lines", mode.Vertical.Blank?.ToString());
        Assert.Equal("50 to 431 clocks, typically 153 clocks", mode.Horizontal.Blank?.ToString());
    }

    [Theory]
    [InlineData("a: { min: 0.7 VDX, max: VDX } # PANEL103 Did you mean 'vdd'?\n  b: { max: 0.3 VDX, unit: V }")]
    [InlineData("a: { max: VBAT, unit: V } # PANEL103 add 'symbol: VBAT'")]
    [InlineData("a: { max: 2*b, unit: V } # PANEL103 'a' → 'b' → 'a'\n  b: { max: a, unit: V }")]
    [InlineData("a: { min: VDD, max: 2 VDD, unit: mA } # PANEL103 'a' is a current, and 'VDD' is a voltage")]
    [InlineData("a: { max: b, unit: V }\n  b: { typ: 3.3, unit: Vx } # PANEL103 not a unit")]
    [InlineData("a: { max: b, unit: V }\n  b: { typ: VBAT, unit: V } # PANEL103 'VBAT'")]
    [InlineData("a: { max: X, unit: V } # PANEL103 can mean\n  b: &b { typ: 1 V, symbol: X }\n  c: *b")]
    [InlineData("a: { min: VDD, max: 3, unit: V } # PANEL104 The min is printed as VDD")]
    [InlineData("a: { max: VDD/0, unit: V } # PANEL103 not a number")]
    [InlineData("a: Anti-glare # PANEL103 is text")]
    public void One_mistake_gives_one_error(string rows) => Marked($"{Header}receiver:\n  {rows}\n{Supplies}");

    [Fact]
    public void A_slip_in_the_key_of_a_table_does_not_hide_its_rows() =>
        Marked(Header + "electrcal: # PANEL102 'electrical'\n  vdd: 3.3 V\nreceiver:\n  a: VDD/2");

    [Fact]
    public void A_blank_worked_out_from_totals_that_are_pixels_names_the_unit() =>
        Marked(
            Header
                + """
                modes:
                  Fhd:
                    h-active: 1920
                    v-active: 1080
                    pixels-per-clock: 2
                    clock: { min: 72.46, typ: 76.27, max: 80.08, unit: MHz }
                    v-total: { min: 1087, typ: 1142, max: 1427, unit: TH }
                    h-total: { min: 2020, typ: 2226, max: 2782, unit: Tc }
                    h-blank: { min: TH-THD, typ: (306), max: TH-THD, unit: Tc } # PANEL104 'unit: pixels'
                """
        );

    private static Limit Row(string row) =>
        Valid($"{Header}receiver:\n  a: {row}\n{Supplies}").Table(TableKind.Receiver).Limits[0];
}
