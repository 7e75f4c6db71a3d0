using PanelSdk.Panels;

namespace PanelSdk.Tests;

public class CableReportTests
{
    private static readonly Connector V420 = V420DK1_KS1.Spec.FindConnector("CNV1")!;
    private static readonly Connector V500 = V500HJ1_PE8.Spec.FindConnector("CNF1")!;
    private static readonly Connector V850 = V850DK1_Q02.Spec.FindConnector("CNC6")!;

    [Fact]
    public void A_V420_cable_puts_12_V_on_the_I2C_pins_of_a_V500()
    {
        var report = CableReport.Compare(V420, V500);

        Assert.True(report.SharesPartNumber);
        Assert.Equal(
            [1, 2, 3, 4, 5, 6, 7, 8, 48, 49, 50, 51],
            report.Differences.TakeWhile(pin => pin.Risk == CableRisk.SupplyOnWrongPin).Select(pin => pin.Number)
        );
        Assert.Equal(
            [
                "Pin 2: the cable puts 12 V (Vin) on the I2C signal SCL.",
                "Pin 3: the cable puts 12 V (Vin) on the I2C signal SDA.",
            ],
            report.Differences.Skip(1).Take(2).Select(pin => pin.Message)
        );
        Assert.Equal(
            report.Differences.OrderByDescending(pin => pin.Risk).ThenBy(pin => pin.Number),
            report.Differences
        );
    }

    [Fact]
    public void The_order_matters()
    {
        Assert.Equal(CableRisk.SupplyOnWrongPin, CableReport.Compare(V420, V850).Risk);
        Assert.Equal(CableRisk.MovedSignal, CableReport.Compare(V850, V420).Risk);
    }

    [Fact]
    public void No_connector_differs_from_itself() =>
        Assert.All(PanelCatalog.All.SelectMany(panel => panel.Connectors), connector =>
            Assert.Empty(CableReport.Compare(connector, connector).Differences)
        );

    [Theory]
    [InlineData("{ name: VCC, voltage: 12 V }", "GND", CableRisk.SupplyOnWrongPin)]
    [InlineData("{ name: VCC, voltage: 12 V }", "{ name: VCC, voltage: 3.3 V }", CableRisk.SupplyOnWrongPin)]
    [InlineData("{ name: VCC, voltage: 12 V }", "{ name: Vin, voltage: 12 V }", CableRisk.Harmless)]
    [InlineData("{ name: VCC, voltage: 12 V }", "VCC", CableRisk.Harmless)]
    [InlineData("VGH", "VGL", CableRisk.SupplyOnWrongPin)]
    [InlineData("VCC", "NC", CableRisk.Harmless)]
    [InlineData("GND", "VCC", CableRisk.SupplyOnWrongPin)]
    [InlineData("NC", "VCC", CableRisk.MovedSignal)]
    [InlineData("EN", "{ name: STV, direction: output }", CableRisk.OutputAgainstOutput)]
    [InlineData("EN", "GND", CableRisk.OutputAgainstOutput)]
    [InlineData("GND", "{ name: STV, direction: output }", CableRisk.OutputAgainstOutput)]
    [InlineData("GND", "{ name: LOCKN, direction: open-drain }", CableRisk.MovedSignal)]
    [InlineData("{ name: STV, direction: output }", "{ name: ERR, direction: output }", CableRisk.MovedSignal)]
    [InlineData("SDA", "SCL", CableRisk.MovedSignal)]
    [InlineData("NC", "{ name: SEL, levels: { open: VESA } }", CableRisk.Harmless)]
    [InlineData(
        "{ name: SEL, levels: { high: VESA, low: JEIDA } }",
        "{ name: SEL, levels: { high: JEIDA, low: VESA } }",
        CableRisk.MovedSignal
    )]
    [InlineData("{ name: RX0-, role: signal }", "{ name: rx0n, role: signal }", null)]
    [InlineData("VSS", "GND", null)]
    public void Each_kind_of_difference_has_its_rank(string madeFor, string pluggedInto, CableRisk? risk)
    {
        var spec = SpecAssert.Valid(
            $"{SpecAssert.Header}connectors:\n  A:\n    pins:\n      1: {madeFor}\n  B:\n    pins:\n      1: {pluggedInto}"
        );

        Assert.Equal(
            risk,
            CableReport.Compare(spec.Connectors[0], spec.Connectors[1]).Differences.SingleOrDefault()?.Risk
        );
    }
}
