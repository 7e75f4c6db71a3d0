using PanelSdk.Specs;
using static PanelSdk.Tests.SpecAssert;

namespace PanelSdk.Tests;

public class SpecReaderTests
{
    [Fact]
    public void The_core_example_is_read_whole()
    {
        var spec = Valid(ExampleSpecs.Acme);

        Assert.Equal(("ACME-101", "Acme", PanelInterface.Lvds), (spec.Model, spec.Vendor, spec.Interface));
        Assert.Equal(
            ["VCC_1", "VCC_2", "GND", "SELLVDS", "RX0_N", "RX0_P"],
            spec.Connectors[0].Pins.Select(pin => pin.Name)
        );
        Assert.Equal(
            new Pin(5, "RX0_N", "RX0-", PinRole.Differential, PinDirection.Input, PairPin: 6),
            spec.Connectors[0].Pin(5)
        );
        Assert.Equal(
            (66_300_000m, 72_400_000m, 78_900_000m),
            (spec.Modes[0].ClockHz.Min!.Value, spec.Modes[0].ClockHz.Typ!.Value, spec.Modes[0].ClockHz.Max!.Value)
        );
        Assert.Null(spec.Modes[1].FrameRateHz);
    }

    [Fact]
    public void Every_value_keeps_its_line_and_column()
    {
        var file = SpecFile.Parse(ExampleSpecs.Acme, "acme.panel.yaml");

        Assert.Equal(new SourcePosition(23, 41, 3), file.Locate("modes.Wxga60.v-total.max"));
        Assert.Equal(new SourcePosition(9, 12, 3), file.Locate("connectors.CN1.pins.2"));
        Assert.Null(file.Locate("modes.Wvga.frame-rate"));
    }

    [Theory]
    [InlineData("NO", "NO", PinRole.Signal)]
    [InlineData("N", "N", PinRole.Signal)]
    [InlineData("1E3", "_1E3", PinRole.Signal)]
    [InlineData("null", "null", PinRole.Signal)]
    [InlineData("2D/3D", "_2D_3D", PinRole.Signal)]
    [InlineData("L/R_O", "L_R_O", PinRole.Signal)]
    [InlineData("N.C.", "NC", PinRole.NotConnected)]
    [InlineData("VSS", "VSS", PinRole.Ground)]
    [InlineData("VDD1V8", "VDD1V8", PinRole.Supply)]
    [InlineData("VLED+", "VLED_P", PinRole.LedAnode)]
    [InlineData("LOCKN", "LOCKN", PinRole.Signal)]
    [InlineData("RESET_N", "RESET_N", PinRole.Signal)]
    [InlineData("INT1_N", "INT1_N", PinRole.Signal)]
    [InlineData("X+", "X_P", PinRole.Signal)]
    public void A_pin_name_stays_text_and_suggests_a_role(string printed, string name, PinRole role)
    {
        var pin = Valid($"{Header}connectors:\n  J1:\n    pins:\n      1: {printed}").Connectors[0].Pin(1);

        Assert.Equal((printed, name, role), (pin.PrintedName, pin.Name, pin.Role));
    }

    [Fact]
    public void A_bound_that_is_left_out_does_not_exist()
    {
        var limit = Valid(Header + "electrical:\n  rush: { min: -, typ: , max: 2, unit: A }")
            .Table(TableKind.Electrical)
            .Find("rush")!;

        Assert.Equal(new Limit("RushAmps", "rush", PanelUnit.Amps, Max: 2), limit);
    }

    [Fact]
    public void A_tolerance_is_exact() =>
        Assert.Equal(
            ["0.629 to 0.689, typically 0.659", "93.5 to 126.5 Ω, typically 110 Ω"],
            Valid(
                Header
                    + "optical:\n  x: { typ: 0.659, tolerance: 0.03, unit: ratio }\n  r: { typ: 110, tolerance: 15%, unit: ohm }"
            )
                .Tables[0]
                .Limits.Select(limit => limit.ToString())
        );

    [Fact]
    public void An_error_has_the_compiler_form() =>
        Assert.Equal(
            "a.panel.yaml(3,1): error PANEL102: 'vendr' is not a key here. Did you mean 'vendor'?",
            Assert.Single(SpecFile.Parse(Header + "vendr: Acme", "a.panel.yaml").Errors).ToString()
        );

    [Theory]
    [InlineData("# PANEL101 empty")]
    [InlineData("model: P # PANEL102 needs 'format'")]
    [InlineData("format: 1 # PANEL102 needs 'model'")]
    [InlineData("format: 2 # PANEL109 Update the PanelSdk package\nnew-key: 1")]
    [InlineData("```yaml # PANEL101 Markdown fence\n" + Header + "```")]
    [InlineData("- format # PANEL103 must hold keys")]
    [InlineData(Header + "vendor: a: b # PANEL101 not valid YAML")]
    [InlineData(Header + "vendor: *nobody # PANEL101 No anchor")]
    [InlineData(Header + "--- # PANEL101 second YAML document\nmodel: Q")]
    public void A_file_that_is_no_spec_says_why(string text) => Marked(text);
}
