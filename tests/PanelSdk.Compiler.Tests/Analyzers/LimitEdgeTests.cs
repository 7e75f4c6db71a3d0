namespace PanelSdk.Tests;

/// <summary>Each kind of limit: at it, just inside it and just outside it.</summary>
public class LimitEdgeTests
{
    [Fact]
    public Task Totals() =>
        Analysis.Expect(
            """
            using static PanelSdk.Panels.V500HJ1_PE8.Fhd50;
            _ = new Timing(53, {|PANEL001:1029|}, 1125);
            _ = new Timing(53, 1030, 1125);
            _ = new Timing(53, 1031, 1125);
            _ = new Timing(50, 1324, 1125);
            _ = new Timing(50, 1325, 1125);
            _ = new Timing(50, {|PANEL001:1326|}, 1125);
            _ = new Timing(53, 1100, {|PANEL001:1089|});
            _ = new Timing(53, 1100, 1090);
            _ = new Timing(53, 1100, 1091);
            _ = new Timing(47, 1100, 1479);
            _ = new Timing(47, 1100, 1480);
            _ = new Timing(47, 1100, {|PANEL001:1481|});
            """
        );

    [Fact]
    public Task Frame_rate() =>
        Analysis.Expect(
            """
            using static PanelSdk.Panels.V500HJ1_PE8.Fhd60;
            _ = new Timing({|PANEL001:56.999999|}, 1100, 1125);
            _ = new Timing(57, 1100, 1125);
            _ = new Timing(57.000001, 1100, 1125);
            _ = new Timing(62.999999, 1100, 1125);
            _ = new Timing(63, 1100, 1125);
            _ = new Timing({|PANEL001:63.000001|}, 1100, 1125);
            _ = new Timing({|PANEL001:double.NaN|}, 1100, 1125);
            _ = new Timing({|PANEL001:double.PositiveInfinity|}, {|PANEL001:int.MaxValue|}, 1125);
            """
        );

    [Fact]
    public Task Clock_as_an_argument() =>
        Analysis.Expect(
            """
            _ = V500HJ1_PE8.Fhd50.Timing.FromClock({|PANEL001:59_999_999|}, 1100, 1125);
            _ = V500HJ1_PE8.Fhd50.Timing.FromClock(60_000_000, 1100, 1125);
            _ = V500HJ1_PE8.Fhd50.Timing.FromClock(60_000_001, 1100, 1125);
            _ = V500HJ1_PE8.Fhd60.Timing.FromClock(79_999_999, 1100, 1200);
            _ = V500HJ1_PE8.Fhd60.Timing.FromClock(80_000_000, 1100, 1200);
            _ = V500HJ1_PE8.Fhd60.Timing.FromClock({|PANEL001:80_000_001|}, 1100, 1200);
            """
        );

    // 51.2 × 1250 × 1250 is 80 MHz, and 51.2 has no exact binary form.
    [Fact]
    public Task Clock_from_the_combination() =>
        Analysis.Expect(
            """
            using static PanelSdk.Panels.V500HJ1_PE8.Fhd50;
            _ = new Timing(51.199999, 1250, 1250);
            _ = new Timing(51.2, 1250, 1250);
            _ = {|PANEL002:new Timing(51.200001, 1250, 1250)|};
            _ = {|PANEL002:new Timing(47.99, 1100, 1136)|};
            _ = new Timing(48, 1100, 1137);
            """
        );

    // 57 × 1100 × 1125 is 70,537,500, and 63 × 1100 × 1125 is 77,962,500.
    [Fact]
    public Task Frame_rate_from_the_combination() =>
        Analysis.Expect(
            """
            using static PanelSdk.Panels.V500HJ1_PE8.Fhd60;
            _ = Timing.FromClock({|PANEL002:70_537_499|}, 1100, 1125);
            _ = Timing.FromClock(70_537_500, 1100, 1125);
            _ = Timing.FromClock(70_537_501, 1100, 1125);
            _ = Timing.FromClock(77_962_500, 1100, 1125);
            _ = Timing.FromClock({|PANEL002:77_962_501|}, 1100, 1125);
            """
        );

    // 62.5 × 2240 is 140 kHz.
    [Fact]
    public async Task Line_rate()
    {
        var messages = await Analysis.Expect(
            """
            _ = new S850DJJ_D02.Uhd60.Timing(62.5, 550, 2239);
            _ = new S850DJJ_D02.Uhd60.Timing(62.5, 550, 2240);
            _ = {|PANEL002:new S850DJJ_D02.Uhd60.Timing(62.5, 550, 2241)|};
            """
        );

        Assert.StartsWith(
            "62.5 Hz × 550 clocks × 2241 lines needs a line rate of 140.062 kHz; S850DJJ-D02 Uhd60 allows 122.8 to 140 kHz (section 5.1.2).",
            messages[0]
        );
    }

    [Fact]
    public Task A_parameter_with_Within() =>
        Analysis.Expect(
            """
            Write({|PANEL001:1089|});
            Write(1090);
            Write(1480);
            Write({|PANEL001:1481|});
            Supply({|PANEL001:10.799|});
            Supply(10.8);
            Supply(13.2);
            Supply({|PANEL001:13.201|});
            Dim(97);
            Dim({|PANEL001:97.001|});
            Dim({|PANEL001:99.999|});
            Dim(100);
            void Write([Within(typeof(V500HJ1_PE8.Fhd60.VTotalLines))] int lines) { }
            void Supply([Within(typeof(V500HJ1_PE8.Electrical.VccVolts))] double volts) { }
            void Dim([Within(typeof(V420DK1_KS1.Backlight.PwmDutyPercent))] double percent) { }
            """
        );

    [Fact]
    public async Task A_spec_of_the_project_itself()
    {
        var messages = await Analysis.Expect(
            """
            _ = new ACME_101.Wxga60.Timing(60, 1440, 872);
            _ = new ACME_101.Wxga60.Timing(60, 1440, {|PANEL001:873|});
            _ = ACME_101.Wvga.Timing.FromPorches(33_300_000, 210, {|PANEL001:41|}, 40, 22, 3, 20);
            """,
            new SpecText(ExampleSpecs.Acme)
        );

        Assert.Equal(
            "873 lines is above 872 by 1; ACME-101 Wxga60 allows 824 to 872 lines for VTotalLines. Nearest legal: 60 Hz × 1440 clocks × 872 lines.",
            messages[0]
        );
    }

    [Fact]
    public Task TryCreate_is_left_alone() =>
        Analysis.Expect("V500HJ1_PE8.Fhd60.Timing.TryCreate(60, 1300, 9999, out _, out _);");
}
