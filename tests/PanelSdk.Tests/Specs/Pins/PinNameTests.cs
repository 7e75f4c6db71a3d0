using static PanelSdk.Tests.PinSpecs;

namespace PanelSdk.Tests;

public class PinNameTests
{
    [Theory]
    [InlineData(
        PinRole.Supply,
        "VLCD,VCCS,LCD_VCC,LCD-VDD,BL_PWR,VLED,VBL,VDDI,VSP,VSN,VIN,LED_VCCS,VEDID,3V3,AVEE,VDD_3V3"
    )]
    [InlineData(PinRole.Ground, "AGND,DGND,GNDA,H_GND,LED_GND,LED_VSS,BL-GND")]
    [InlineData(PinRole.NotConnected, "No connection,Not connected,N/C,NC1")]
    [InlineData(PinRole.Reserved, "Reserved,RESERVE,RSVD2")]
    [InlineData(PinRole.I2c, "SCL,CLKEDID,DATAEDID,EDID_CLK")]
    [InlineData(PinRole.LedAnode, "LED_A,VLED+,BL_A,LED1+,Anode")]
    [InlineData(PinRole.LedCathode, "LEDK,LEDK1,VLED-,LED2-,BL-,Cathode")]
    [InlineData(
        PinRole.Signal,
        "VSYNC,VS,VCOM,LED_EN,LED_PWM,DE,DEN,MODE,DP,RESETN,RESET_N,RESET-,BL_EN,HPD,TE,SDO,X+,Y-,A,K"
    )]
    [InlineData(
        PinRole.Signal,
        "VCC_EN,PWR_EN,CS1N,CS-,CLKIN,CLKEN,RX_EN,TXEN,DIN,DIN0,LOCKN,HTPDN,SCLK_N,CH1-,FB1-,IM0,D0"
    )]
    public void A_name_alone_gives_its_role_and_no_warning(PinRole role, string names) =>
        Assert.All(names.Split(','), name =>
        {
            var pin = Clean($"1: {name}").Pin(1);
            Assert.Equal((role, role != PinRole.Signal), (pin.Role, pin.IsRoleInferred));
        });

    [Fact]
    public void A_and_K_together_are_an_LED_string() =>
        Assert.Equal([PinRole.LedCathode, PinRole.LedAnode], Clean("1: K; 2: A").Pins.Select(pin => pin.Role));

    [Fact]
    public void A_stated_role_or_direction_wins()
    {
        var pins = Clean(
            "1: { name: VLED, role: signal }; 2: { name: VSP, direction: output }; 3: { name: GND, role: ground }"
        ).Pins;

        Assert.Equal(
            [
                (PinRole.Signal, PinDirection.Unknown, false),
                (PinRole.Supply, PinDirection.Output, true),
                (PinRole.Ground, PinDirection.None, false),
            ],
            pins.Select(pin => (pin.Role, pin.Direction, pin.IsRoleInferred))
        );
    }

    [Theory]
    [InlineData("D0P", "D0N")]
    [InlineData("DP0", "DN0")]
    [InlineData("DP", "DN")]
    [InlineData("R1AN", "R1AP")]
    [InlineData("MIPI_TDP0", "MIPI_TDN0")]
    [InlineData("MIPI_TCP", "MIPI_TCN")]
    [InlineData("AUX_CH_P", "AUX_CH_N")]
    [InlineData("RXCLKINP", "RXCLKINN")]
    [InlineData("NIND0", "PIND0")]
    [InlineData("D0(+)", "D0(-)")]
    [InlineData("{ name: DP1, role: differential }", "{ name: DN1, role: differential }")]
    public void Two_halves_pair(string first, string second) =>
        Assert.Equal(
            [(PinRole.Differential, 2), (PinRole.Differential, 1)],
            Clean($"1: {first}; 2: {second}").Pins.Select(pin => (pin.Role, pin.PairPin ?? 0))
        );

    [Theory]
    [InlineData("VSP", "VSN")]
    [InlineData("X+", "X-")]
    [InlineData("XP", "XN")]
    [InlineData("LED1+", "LED1-")]
    public void Other_opposites_do_not_pair(string first, string second) =>
        Assert.All(Clean($"1: {first}; 2: {second}").Pins, pin => Assert.Null(pin.PairPin));

    [Theory]
    [InlineData("D0-", "D0+")]
    [InlineData("D1P", "D1N")]
    [InlineData("DN2", "DP2")]
    [InlineData("CLK+", "CLK-")]
    [InlineData("AUX_CH_N", "AUX_CH_P")]
    [InlineData("MIPI_D0_N", "MIPI_D0_P")]
    [InlineData("R1AP", "R1AN")]
    public void Half_a_pair_is_a_warning_until_a_role_or_an_erratum_explains_it(string name, string partner)
    {
        var file = Parse($"1: GND; 2: {name}");

        var warning = Assert.Single(file.Warnings);
        Assert.Equal(("PANEL113", 7), (warning.Id, warning.Position.Line));
        Assert.Contains($"'{partner}'", warning.Message);
        Assert.Equal(PinRole.Signal, file.Spec!.Connectors[0].Pin(2).Role);
        Clean($"1: {{ name: {name}, role: signal }}");
        Clean($"1: {name}", Erratum("1", "half-pair"));
    }

    [Fact]
    public void An_erratum_stays_valid_on_a_half_that_a_common_name_pairs() =>
        Assert.Equal(
            2,
            Clean("1: { name: DP0, role: differential }; 2: DN0", Erratum("1", "half-pair")).Pin(1).PairPin
        );

    [Fact]
    public void An_inferred_role_leaves_the_member_names_alone() =>
        Assert.Equal(
            ["NC", "No_connection", "Reserved_3", "Reserved_4"],
            Clean("1: NC; 2: No connection; 3-4: Reserved").Pins.Select(pin => pin.Name)
        );
}
