using System.Text;
using PanelSdk.Formats;
using static PanelSdk.Tests.SpecAssert;

namespace PanelSdk.Tests;

/// <summary>Cells that datasheets print in place of a plain number.</summary>
public class PrintedCellTests
{
    private const string Table = Header + "electrical:\n  a: ";

    [Theory]
    [InlineData("{ min: (10.2), typ: (10.4), max: (10.6), unit: V }", "10.2 to 10.6 V, typically 10.4 V")]
    [InlineData("{ min: (-7.7), max: （-6.3）, unit: V }", "-7.7 to -6.3 V")]
    [InlineData("(3.3) V", "3.3 V")]
    [InlineData("(3.3 V)", "3.3 V")]
    [InlineData("{ min: N/A, typ: (360), max: TBD, unit: mA }", "typically 360 mA")]
    [InlineData("{ min: --, typ: 47, max: (T.B.D.), unit: mA }", "typically 47 mA")]
    [InlineData("{ min: -, typ: TBD, max: -, unit: V }", "no value given")]
    [InlineData("{ typ: TBD, tolerance: 0.03, unit: V }", "no value given")]
    [InlineData("{ min: 20,000, unit: Hr }", "at least 20000 h")]
    [InlineData("{ min: (20,000), unit: Hrs }", "at least 20000 h")]
    [InlineData("6,500 K", "6500 K")]
    [InlineData("{ min: 190, max: 2K, unit: Hz }", "190 to 2000 Hz")]
    [InlineData("{ typ: 4.7k, unit: Ω }", "typically 4700 Ω")]
    [InlineData("{ min: 30K, unit: h }", "at least 30000 h")]
    [InlineData("4.7k", "4.7 K")]
    [InlineData("{ min: 75, max: 0.2 µF, unit: nF }", "75 to 200 nF")]
    [InlineData("{ max: 100, unit: mVp-p }", "at most 100 mV")]
    [InlineData("{ min: 400, typ: 500, unit: - }", "at least 400, typically 500")]
    [InlineData("500:1", "500")]
    [InlineData("3.3 V ±5%", "3.135 to 3.465 V, typically 3.3 V")]
    [InlineData("3.3+/-0.3 V", "3 to 3.6 V, typically 3.3 V")]
    [InlineData("{ typ: 50±10, unit: % }", "40 to 60%, typically 50%")]
    [InlineData("{ typ: +12, tolerance: ±10%, unit: V }", "10.8 to 13.2 V, typically 12 V")]
    [InlineData("{ max: ±200, unit: mV }", "-200 to 200 mV")]
    [InlineData("±5%", "-5 to 5%")]
    public void A_cell_is_read_as_printed(string row, string limit) => Assert.Equal(limit, Row(row).ToString());

    [Theory]
    [InlineData("{ max: 3,300, unit: V } # PANEL103 can mean 3300 or 3.300")]
    [InlineData("{ max: 59,940, unit: Hz } # PANEL103 can mean 59940 or 59.940")]
    [InlineData("{ max: 2K, unit: kHz } # PANEL103 colour temperature")]
    [InlineData("{ min: 1, unit: H } # PANEL103 'h' for hours or 'lines'")]
    [InlineData("{ min: ±100, max: ±600, unit: mV } # PANEL103 without '±'")]
    [InlineData("{ min: 1 A, typ: 2 A, max: 3 A, unit: V } # PANEL103 measures a current")]
    [InlineData("{ typ: 3..3, tolerance: 5%, unit: V } # PANEL103 not a number")]
    [InlineData("{ min: 1, unit:V } # PANEL102 space after the colon")]
    [InlineData("{ value: 1, unit: V } # PANEL102 not a key")]
    [InlineData("{ unit: V } # PANEL103 has no number")]
    public void What_is_ambiguous_or_wrong_gives_one_error(string row) => Marked(Table + row);

    [Fact]
    public void A_provisional_value_is_marked_wherever_it_shows()
    {
        const string Mark = "Provisional: the datasheet prints max (10.6).";
        var spec = Valid(Table + "{ min: 10, max: (10.6), unit: V }");

        Assert.Equal(new PrintedLimit(null, null, "(10.6)", IsProvisional: true), spec.Tables[0].Limits[0].Printed);
        Assert.Contains(Mark, spec.Judge("a", 11, PanelUnit.Volts).ToString());
        Assert.Contains(Mark, Encoding.UTF8.GetString(PanelExport.Export(spec, null, "json").Content.Span));
    }

    [Fact]
    public void A_row_of_plain_numbers_has_no_mark()
    {
        var limit = Row("{ min: -, max: 2K, unit: Hz }");

        Assert.Null(limit.Printed);
        Assert.Null(limit.Note);
    }

    [Fact]
    public void A_row_without_a_value_judges_nothing() =>
        Assert.Equal(
            PanelVerdict.NotJudged,
            Valid(Table + "{ typ: TBD, unit: V }").Judge("a", 11, PanelUnit.Volts).Verdict
        );

    [Theory]
    [InlineData("weight: TBD")]
    [InlineData("pwm-frequency: { min: TBD, max: TBD, unit: Hz }")]
    public void A_row_that_cannot_be_a_limit_without_a_value_is_a_fact(string row)
    {
        var table = Valid($"{Header}backlight:\n  {row}").Table(TableKind.Backlight);

        Assert.Empty(table.Limits);
        Assert.Equal("no value given", Assert.Single(table.Facts).Text);
    }

    [Fact]
    public void A_step_waits_on_a_delay_without_a_value_only_as_long_as_the_user_chooses()
    {
        var spec = Valid(
            Header
                + """
                power:
                  delays:
                    t4: { min: -, max: -, unit: ms }
                  signals: { VCC: supply, Video: data }
                  sequences:
                    power-on: { steps: [VCC on, { set: Video on, wait: t4 }] }
                    power-off: { steps: [Video off, VCC off] }
                """
        );
        var byDefault = PowerPlan.Create(new PanelDelays(spec.Power));
        var chosen = PowerPlan.Create(new PanelDelays(spec.Power, ("t4", TimeSpan.FromSeconds(1))));

        Assert.Equal("t4 0 ms after VCC on (the datasheet gives no value)", byDefault.Steps[1].Waits[0].ToString());
        Assert.Equal(TimeSpan.FromSeconds(1), chosen.Duration);
    }

    [Theory]
    [InlineData("max: 872 }", "max: 872, unit: H }")]
    [InlineData("max: 872 }", "max: 872, unit: HSYNC }")]
    [InlineData("max: 872 }", "max: 872H }")]
    [InlineData("max: 1500 }", "max: 1500, unit: tclk }")]
    public void A_count_takes_the_unit_of_its_axis(string clean, string typed) =>
        Assert.Equal(Valid(ExampleSpecs.Acme), Valid(Acme(clean, typed)));

    [Fact]
    public void A_mode_notes_a_row_without_a_value()
    {
        var mode = Valid(Acme("min: 55, typ: 60, max: 65", "typ: TBD")).Modes[0];

        Assert.Null(mode.FrameRateHz);
        Assert.Equal("The datasheet gives no value for frame-rate.", mode.Note);
    }

    [Theory]
    [InlineData("{ min: 66.3, typ: 72.4, max: 78.9, unit: MHz }")]
    [InlineData("{ min: 824, typ: 838, max: 872 }")]
    [InlineData("{ min: 1, typ: 6, max: 40 }")]
    public void A_mode_cannot_do_without_its_clock_or_the_length_of_an_axis(string row) =>
        Marked(Acme(row, "TBD # PANEL103 no timing can be made"));

    [Theory]
    [InlineData("README.md", 33e6)]
    [InlineData("docs/reference/spec-format.md", 9e6)]
    public void The_first_example_of_a_page_is_a_valid_spec(string page, double clockHz) =>
        Assert.Equal(clockHz, Valid(Markdown.Blocks(page, "yaml")[0]).Modes[0].Typical.ClockHz, tolerance: 1);

    private static Limit Row(string row) => Valid(Table + row).Table(TableKind.Electrical).Limits[0];
}
