using PanelSdk.Specs;

namespace PanelSdk.Tests;

/// <summary>A file that a release accepted opens, whole, in every later one. Never edit the file to make this pass.</summary>
public class Format1Tests
{
    private static readonly PanelSpec Spec = SpecFile.Load(
        Repository.PathOf("tests/PanelSdk.Tests/Specs/Format1/every-key.panel.yaml")
    );

    [Fact]
    public void The_tables_open_whole()
    {
        Assert.Equal(
            ("EVERY-KEY 1", "Example", "Uses every key", "1.0", PanelInterface.VByOne),
            (Spec.Model, Spec.Vendor, Spec.Description, Spec.Revision, Spec.Interface)
        );
        Assert.Equal(
            (10.1m, 0.1695m, "module"),
            (Spec.Summary.DiagonalInches!.Value, Spec.Summary.PixelPitchMillimeters!.Value, Spec.Summary.Form)
        );
        Assert.Equal(Enum.GetValues<TableKind>(), Spec.Tables.Select(table => table.Kind));
        Assert.Equal(
            [
                "VccVolts: -0.3 to 4 V",
                "HumidityPercentRh: 40 to 60 %RH, typically 50 %RH",
                "VccVolts: 3 to 3.6 V, typically 3.3 V",
                "TerminationOhms: 80 to 120 Ω, typically 100 Ω",
                "SkewUnitIntervals: more than -0.3 UI and less than 0.3 UI",
                "SetupMicroseconds: at least 0.5 µs",
                "PwmFrequencyHz: 0.1 to 20 kHz, typically 1000 Hz",
                "PwmDutyPercent: 5 to 100%, but nothing between 97% and 100%",
                "Contrast: at least 600",
                "WeightGrams: at most 180 g",
                "HoldNanoseconds: at least 0 ns",
                "PanelsPerBox: 40",
            ],
            Spec.Tables.Skip(1).SelectMany(table => table.Limits).Select(limit => $"{limit.Name}: {limit}")
        );
        Assert.Equal(["25 °C", "60 Hz"], Spec.Table(TableKind.Electrical).Limits.Select(limit => limit.Condition));
    }

    [Fact]
    public void The_connector_and_the_link_open_whole()
    {
        var connector = Spec.Connectors.Single();

        Assert.Equal(
            "VCC_1 VCC_2 GND_3 RX0N RX0P GND_6 RX1P MODE LOCKN SDA STV VCOM A K TEST FREE",
            string.Join(' ', connector.Pins.Select(pin => pin.Name))
        );
        Assert.Equal(Enum.GetValues<PinRole>(), connector.Pins.Select(pin => pin.Role).Distinct().Order());
        Assert.Equal(
            ("P-1, P-2", "M-1", 3.3m, new PinLevels("4 lanes", "2 lanes", "2 lanes")),
            (
                connector.Parts.ToString(),
                connector.Mates.ToString(),
                connector.Pin(2).Volts!.Value,
                connector.Pin(8).Levels
            )
        );
        Assert.Equal(
            new LinkSpec(
                "5",
                8,
                4,
                2,
                3,
                new(LvdsMapping.Vesa, LvdsMapping.Jeida),
                new(new EyeMaskCorner("A", 0.25m, 0))
            ),
            Spec.Link
        );
    }

    [Fact]
    public void The_modes_and_the_power_open_whole()
    {
        Assert.Equal(
            ["690 to 750 clocks, typically 720 clocks", "352 to 400 clocks, typically 360 clocks"],
            Spec.Modes.Select(mode => mode.Horizontal.Total.ToString())
        );
        Assert.Equal(
            (59.94, new Porches(16, 4, 20)),
            (Spec.Modes[0].Typical.FrameRateHz, Spec.Modes[1].Typical.HPorches)
        );
        Assert.Equal("0 <= T1 + T2, T1 + T2 < 55 ms", Spec.Power.Rules.ToString());
        Assert.Equal(
            new StepSpec(new("VCC", true), new(new WaitSpec("T3", new("VCC", false), IsAssumed: true)), "T1"),
            Spec.Power.Sequences[0].Steps[0]
        );
        Assert.Equal((2020, 3, 1), (Spec.Labels.Single().FirstYear, Spec.Errata.Count, Spec.Gaps.Count));
    }
}
