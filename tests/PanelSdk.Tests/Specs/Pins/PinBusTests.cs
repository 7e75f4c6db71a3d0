using static PanelSdk.Tests.PinSpecs;

namespace PanelSdk.Tests;

public class PinBusTests
{
    [Theory]
    [InlineData("1-3: R7~R5", "R7 R6 R5")]
    [InlineData("1-3: D9-D11", "D9 D10 D11")]
    [InlineData("1-3: D9 – D11", "D9 D10 D11")]
    [InlineData("1-3: DB08..DB10", "DB08 DB09 DB10")]
    [InlineData("1-3: G0 to G2", "G0 G1 G2")]
    [InlineData("1-3: DB[2:0]", "DB2 DB1 DB0")]
    [InlineData("1-3: DB<0:2>", "DB0 DB1 DB2")]
    [InlineData("1-3: DB(2:0)", "DB2 DB1 DB0")]
    [InlineData("1-3: B0-2", "B0 B1 B2")]
    [InlineData("1-2: LEDK2-LEDK1", "LEDK2 LEDK1")]
    [InlineData("4,1-2: D0-D2; 3: GND", "D1 D2 GND D0")]
    [InlineData("1,3: D0+~D1+; 2,4: D0-~D1-", "D0+ D0- D1+ D1-")]
    [InlineData("A1-A2: IM1-IM0", "IM1 IM0")]
    [InlineData("1-2: VDD1-8", "VDD1-8 VDD1-8")]
    [InlineData("1-2: D0-CLK1", "D0-CLK1 D0-CLK1")]
    public void A_bus_gives_one_name_a_pin(string entries, string names) =>
        Assert.Equal(names, string.Join(' ', Clean(entries).Pins.Select(pin => pin.PrintedName)));

    [Fact]
    public void The_pins_of_a_bus_get_roles_and_pairs()
    {
        var connector = Clean("1-2: LEDK2-LEDK1; 3,5: D0P-D1P; 4,6: D0N-D1N");

        Assert.Equal(PinRole.LedCathode, connector.Pin(2).Role);
        Assert.Equal([null, null, 4, 3, 6, 5], connector.Pins.Select(pin => pin.PairPin));
    }

    // Each alias, and each name without one, is the member that release 1.0.0 generates.
    [Theory]
    [InlineData("1-2: D0-D1", "D0=D0_ND1_1 D1=D0_ND1_2")]
    [InlineData("1-2: DB[1:0]", "DB1=DB_1_0__1 DB0=DB_1_0__2")]
    [InlineData("1-2: R1~R0; 3: R0", "R1=R1_R0_1 R0_2=R1_R0_2 R0=")]
    [InlineData("1-2: R1~R0; 3: R0; 4: R0_2", "R1=R1_R0_1 R1_R0_2= R0= R0_2=")]
    public void Every_released_member_name_stays(string entries, string members) =>
        Assert.Equal(members, string.Join(' ', Clean(entries).Pins.Select(pin => $"{pin.Name}={pin.Alias}")));

    [Fact]
    public void Lone_halves_in_a_bus_are_only_warnings()
    {
        var file = Parse("1-2: RX0N-RX1N");

        Assert.Empty(file.Errors);
        Assert.Equal(["PANEL113", "PANEL113"], file.Warnings.Select(warning => warning.Id));
    }

    [Fact]
    public void A_wrong_width_on_numbered_pins_is_one_warning()
    {
        var file = Parse("1-16: DB[17:0]");

        var warning = Assert.Single(file.Warnings);
        Assert.Equal("PANEL115", warning.Id);
        Assert.EndsWith("give it 18 pins, as '1-18'.", warning.Message);
        Assert.Equal("DB_17_0__1", file.Spec!.Connectors[0].Pin(1).Name);
        Clean("1-16: DB[17:0]", Erratum("1-16", "bus-width"));
    }

    [Fact]
    public void A_wrong_width_on_lettered_pins_is_one_error() =>
        SpecAssert.Marked(Text("A1-A7: R7~R0 # PANEL106 give it 8 pins, as 'A1-A8'"));
}
