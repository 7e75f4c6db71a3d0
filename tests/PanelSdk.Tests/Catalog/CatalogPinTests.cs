using System.Globalization;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Catalog;

/// <summary>Expected values come from the datasheets' pin tables, read apart from the spec files.</summary>
public class CatalogPinTests
{
    private static IEnumerable<Connector> Connectors => PanelCatalog.All.SelectMany(panel => panel.Connectors);

    // GND*5 is five pins in a row.
    [Theory]
    [InlineData(
        "AT070TN92",
        "FPC",
        """
            VLED+*2 VLED-*2 GND VCOM DVDD MODE DE VS HS B7 B6 B5 B4 B3 B2 B1 B0 G7 G6 G5 G4 G3 G2 G1 G0 R7 R6 R5 R4 R3
            R2 R1 R0 GND DCLK GND L/R U/D VGH VGL AVDD RESET NC VCOM DITHB GND NC*2
            """
    )]
    [InlineData(
        "N116BGE-EA2",
        "CN1",
        """
            NC H_GND NC*2 H_GND ML0- ML0+ H_GND AUX+ AUX- H_GND VCCS*2 NC GND*2 HPD BL_GND*4 LED_EN LED_PWM NC*2
            LED_VCCS*4 NC
            """
    )]
    [InlineData(
        "N156HGE-LG1",
        "CN1",
        """
            NC VCCS*2 VEDID BIST CLKEDID DATAEDID RXO0- RXO0+ VSS RXO1- RXO1+ VSS RXO2- RXO2+ VSS RXOC- RXOC+ NC RXE0-
            RXE0+ VSS RXE1- RXE1+ VSS RXE2- RXE2+ VSS RXEC- RXEC+ LED_GND*3 NC LED_PWM LED_EN NC LED_VCCS*3
            """
    )]
    [InlineData(
        "S850DJJ-D02",
        "CNC03",
        """
            Vin*8 N.C. GND*5 N.C.*6 STV N.C.*3 HTPDN LOCKN GND RX0N RX0P GND RX1N RX1P GND RX2N RX2P GND RX3N RX3P GND RX4N RX4P
            GND RX5N RX5P GND RX6N RX6P GND RX7N RX7P GND
            """
    )]
    [InlineData("S850DJJ-D02", "CNV01", "VBL*5 GND*5 ERR BLON NC E_PWM")]
    [InlineData("S850DJJ-D02", "CNV02", "VBL*5 GND*5 NC*2")]
    [InlineData("S850DJJ-D02", "CNV03", "VLED+*4 NC*8 N-*4")]
    [InlineData("S850DJJ-D02", "CNV04", "VLED+*5 NC*6 N-*5")]
    [InlineData("S850DJJ-D02", "CNV05", "VLED+*4 NC*8 N-*4")]
    [InlineData("S850DJJ-D02", "CNV06", "VLED+*5 NC*6 N-*5")]
    [InlineData(
        "V420DK1-KS1",
        "CNV1",
        """
            Vin*8 N.C. GND*5 L/R_O L/R 2D/3D SDA SCL N.C.*2 LD_EN N.C.*2 HTPDN LOCKN GND RX0N RX0P GND RX1N RX1P GND RX2N RX2P
            GND RX3N RX3P GND RX4N RX4P GND RX5N RX5P GND RX6N RX6P GND RX7N RX7P GND
            """
    )]
    [InlineData("V420DK1-KS1", "CN2", "VLED+*3 NC N-*8")]
    [InlineData("V420DK1-KS1", "CN1", "VBL*5 GND*5 ERR BLON NC E_PWM")]
    [InlineData(
        "V500HJ1-PE8",
        "CNF1",
        """
            N.C. SCL SDA N.C.*3 SELLVDS N.C.*3 GND ORX0- ORX0+ ORX1- ORX1+ ORX2- ORX2+ GND OCLK- OCLK+ GND ORX3- ORX3+ N.C.*4
            ERX0- ERX0+ ERX1- ERX1+ ERX2- ERX2+ GND ECLK- ECLK+ GND ERX3- ERX3+ N.C.*4 GND*3 N.C. VCC*4
            """
    )]
    [InlineData(
        "V650DJ5-QS2",
        "CN3",
        """
            FB_12 NC VDDA*4 GM1 GM9 VDDAML GM10 GM18 VDD1V8 VDD1V9 NC*2 GND SFC1 GND US6O_N US6O_P GND NC*2 GND US5O_N US5O_P
            GND NC*2 GND US4O_N US4O_P GND NC*2 GND US3O_N US3O_P GND NC*2 GND US2O_N US2O_P GND NC*2 GND US1O_N US1O_P GND NC*2
            GND NC*2 GND NC*2 GND NC*2 GND NC*2 GND NC GND SPIF_MSI SO WP HOLD CLK SPIF_MCSN GND NC*2 C_STV2 C_STV CKV OE1 OE2
            NC*2 VGH NC VGL NC*2 VCM_TFT VCM_CF_C VDDAML VDD*2 GND FB_12
            """
    )]
    [InlineData(
        "V650DJ5-QS2",
        "CN2",
        """
            FB_23 GND VDD*2 NC VCM_CF_C VCM_TFT NC*4 VGL NC VGH NC*2 OE2 OE1 CKV C_STV C_STV2 NC*3 GND SFC2 GND NC*2 GND NC*2
            GND NC*2 GND NC*2 GND US12O_N US12O_P GND NC*2 GND US11O_N US11O_P GND NC*2 GND US10O_N US10O_P GND NC*2 GND US9O_N
            US9O_P GND NC*2 GND US8O_N US8O_P GND NC*2 GND US7O_N US7O_P GND NC*2 GND SFC1 GND NC*3 GND NC*2 VDD1V9 VDD1V8 GM18
            GM10 VDDAMR GM9 GM1 VDDA*4 NC FB_23
            """
    )]
    [InlineData(
        "V850DK1-Q02",
        "CNC6",
        """
            N.C.*9 GND*5 L/R_O L/R_I 2D/3D SDA SCL WP STV N.C. TST_AGE N.C. HTPDN LOCKN GND RX0N RX0P GND RX1N RX1P GND RX2N
            RX2P GND RX3N RX3P GND RX4N RX4P GND RX5N RX5P GND RX6N RX6P GND RX7N RX7P GND
            """
    )]
    [InlineData(
        "V850DK1-Q02",
        "CNC7",
        """
            GND RX8N RX8P GND RX9N RX9P GND RX10N RX10P GND RX11N RX11P GND RX12N RX12P GND RX13N RX13P GND RX14N RX14P GND
            RX15N RX15P GND N.C.*16
            """
    )]
    [InlineData("V850DK1-Q02", "CNC5", "GND*2 Vin*3")]
    public void PinsAreInTheDatasheetsOrder(string model, string connector, string names)
    {
        var expected = names
            .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(run => run.Split('*'))
            .SelectMany(run =>
                Enumerable.Repeat(run[0], run is [_, var count] ? int.Parse(count, CultureInfo.InvariantCulture) : 1)
            )
            .Select((name, index) => (index + 1, name));

        Assert.Equal(expected, PinsOf(model, connector).Select(pin => (pin.Number, pin.PrintedName)));
    }

    [Fact]
    public void CatalogHas678PinsOn19Connectors() =>
        Assert.Equal((678, 19), (Connectors.Sum(connector => connector.Pins.Count), Connectors.Count()));

    // The numbers are each pair's first pin, and its other half is the next one.
    [Theory]
    [InlineData("N116BGE-EA2", "CN1", 6, 9)]
    [InlineData("N156HGE-LG1", "CN1", 8, 11, 14, 17, 20, 23, 26, 29)]
    [InlineData("S850DJJ-D02", "CNC03", 28, 31, 34, 37, 40, 43, 46, 49)]
    [InlineData("V420DK1-KS1", "CNV1", 28, 31, 34, 37, 40, 43, 46, 49)]
    [InlineData("V500HJ1-PE8", "CNF1", 12, 14, 16, 19, 22, 28, 30, 32, 35, 38)]
    [InlineData("V650DJ5-QS2", "CN2", 40, 46, 52, 58, 64, 70)]
    [InlineData("V650DJ5-QS2", "CN3", 19, 25, 31, 37, 43, 49)]
    [InlineData("V850DK1-Q02", "CNC6", 28, 31, 34, 37, 40, 43, 46, 49)]
    [InlineData("V850DK1-Q02", "CNC7", 2, 5, 8, 11, 14, 17, 20, 23)]
    public void PairsPointAtEachOther(string model, string connector, params int[] firstPins) =>
        Assert.Equal(
            firstPins.SelectMany(pin => new (int, int?)[] { (pin, pin + 1), (pin + 1, pin) }),
            PinsOf(model, connector)
                .Where(pin => pin.Role == PinRole.Differential)
                .Select(pin => (pin.Number, pin.PairPin))
        );

    [Fact]
    public void LedPinsAreNoPairsDespiteTheirSigns() =>
        Assert.Equal(
            [
                ("VLED+", PinRole.LedAnode, null),
                ("VLED-", PinRole.LedCathode, null),
                ("N-", PinRole.LedCathode, (int?)null),
            ],
            Connectors
                .SelectMany(connector => connector.Pins)
                .Where(pin => pin.PrintedName is "VLED+" or "VLED-" or "N-")
                .Select(pin => (pin.PrintedName, pin.Role, pin.PairPin))
                .Distinct()
        );

    [Fact]
    public void EveryPinWithAVoltageHasTheDatasheets()
    {
        var volts = new Dictionary<string, decimal?>
        {
            ["Vin"] = 12,
            ["VCC"] = 12,
            ["VCCS"] = 3.3m,
            ["VEDID"] = 3.3m,
            ["LED_VCCS"] = 12,
            ["VBL"] = 24,
            ["VGH"] = 29,
            ["VGL"] = -10,
            ["VDD"] = 3.3m,
            ["VDDA"] = 17.7m,
            ["VDDAML"] = 8.841m,
            ["VDDAMR"] = 8.841m,
            ["VDD1V8"] = 1.9472m,
            ["VDD1V9"] = 1.9586m,
            ["GM1"] = 16.512m,
            ["GM9"] = 9.341m,
            ["GM10"] = 7.897m,
            ["GM18"] = 0.4082m,
        };

        var rgbPanelVolts = new Dictionary<string, decimal?>
        {
            ["DVDD"] = 3.3m,
            ["AVDD"] = 10.4m,
            ["VGH"] = 16,
            ["VGL"] = -7,
        };

        Assert.All(PanelCatalog.All, panel =>
        {
            var expected = panel == AT070TN92.Spec ? rgbPanelVolts : volts;
            var pins = panel.Connectors.SelectMany(connector => connector.Pins);
            Assert.All(pins.Where(pin => pin.Role != PinRole.Ground), pin =>
                Assert.Equal(expected.GetValueOrDefault(pin.PrintedName), pin.Volts)
            );
        });
    }

    [Theory]
    [InlineData("AT070TN92", "FPC", 6, PinRole.Analog, PinDirection.Input)]
    [InlineData("AT070TN92", "FPC", 8, PinRole.Strap, PinDirection.Input)]
    [InlineData("AT070TN92", "FPC", 37, PinRole.Signal, PinDirection.Input)]
    [InlineData("AT070TN92", "FPC", 45, PinRole.NotConnected, PinDirection.None)]
    [InlineData("N116BGE-EA2", "CN1", 1, PinRole.Reserved, PinDirection.None)]
    [InlineData("N116BGE-EA2", "CN1", 9, PinRole.Differential, PinDirection.Bidirectional)]
    [InlineData("N116BGE-EA2", "CN1", 17, PinRole.Signal, PinDirection.Output)]
    [InlineData("N156HGE-LG1", "CN1", 4, PinRole.Supply, PinDirection.Input)]
    [InlineData("N156HGE-LG1", "CN1", 19, PinRole.Reserved, PinDirection.None)]
    [InlineData("S850DJJ-D02", "CNC03", 1, PinRole.Supply, PinDirection.Input)]
    [InlineData("S850DJJ-D02", "CNC03", 21, PinRole.Signal, PinDirection.Output)]
    [InlineData("S850DJJ-D02", "CNC03", 22, PinRole.Reserved, PinDirection.None)]
    [InlineData("S850DJJ-D02", "CNV01", 11, PinRole.Signal, PinDirection.OpenDrain)]
    [InlineData("S850DJJ-D02", "CNV01", 13, PinRole.NotConnected, PinDirection.None)]
    [InlineData("V420DK1-KS1", "CNV1", 15, PinRole.Signal, PinDirection.Output)]
    [InlineData("V420DK1-KS1", "CNV1", 16, PinRole.Signal, PinDirection.Input)]
    [InlineData("V420DK1-KS1", "CNV1", 25, PinRole.Signal, PinDirection.OpenDrain)]
    [InlineData("V500HJ1-PE8", "CNF1", 7, PinRole.Strap, PinDirection.Input)]
    [InlineData("V500HJ1-PE8", "CNF1", 47, PinRole.Reserved, PinDirection.None)]
    [InlineData("V650DJ5-QS2", "CN3", 7, PinRole.Analog, PinDirection.Input)]
    [InlineData("V850DK1-Q02", "CNC6", 1, PinRole.Reserved, PinDirection.None)]
    [InlineData("V850DK1-Q02", "CNC6", 26, PinRole.Signal, PinDirection.OpenDrain)]
    public void PinHasItsRoleAndDirection(
        string model,
        string connector,
        int number,
        PinRole role,
        PinDirection direction
    )
    {
        var pin = PinsOf(model, connector)[number - 1];

        Assert.Equal((role, direction), (pin.Role, pin.Direction));
    }

    [Theory]
    [InlineData("AT070TN92", "FPC", 8, "DE mode", "Sync mode", null)]
    [InlineData("AT070TN92", "FPC", 39, "Left to right", "Right to left", null)]
    [InlineData("AT070TN92", "FPC", 40, "Bottom to top", "Top to bottom", null)]
    [InlineData("AT070TN92", "FPC", 47, "Dithering off", "Dithering on", null)]
    [InlineData("V500HJ1-PE8", "CNF1", 7, "VESA", "JEIDA", "VESA")]
    [InlineData("V420DK1-KS1", "CNV1", 17, "3D", "2D", "2D")]
    [InlineData("V420DK1-KS1", "CNV1", 22, "Local dimming on", "Local dimming off", "Local dimming on")]
    [InlineData("V850DK1-Q02", "CNC6", 17, "3D", "2D", "2D")]
    [InlineData("V850DK1-Q02", "CNC6", 20, "Protection on", "Protection off", "Protection off")]
    public void StrapSaysWhatEachLevelSelects(
        string model,
        string connector,
        int number,
        string high,
        string low,
        string? open
    ) => Assert.Equal(new PinLevels(high, low, open), PinsOf(model, connector)[number - 1].Levels);

    [Fact]
    public void EnumMembersAreTheirPinNumbers()
    {
        Assert.Equal(
            (7, 12, 36),
            ((int)V500HJ1_PE8.CNF1.SELLVDS, (int)V500HJ1_PE8.CNF1.ORX0_N, (int)V500HJ1_PE8.CNF1.ECLK_P)
        );
        Assert.Equal(
            (15, 17, 13),
            ((int)V420DK1_KS1.CNV1.L_R_O, (int)V420DK1_KS1.CNV1._2D_3D, (int)V420DK1_KS1.CN1.NC)
        );
        Assert.Equal((85, 14), ((int)V650DJ5_QS2.CN3.VGH, (int)V650DJ5_QS2.CN2.VGH));
        Assert.Equal((24, 14), ((int)V850DK1_Q02.CNC7.RX15P, (int)S850DJJ_D02.CNV01.E_PWM));
    }

    private static ValueList<Pin> PinsOf(string model, string connector) =>
        PanelCatalog.Find(model)!.FindConnector(connector)!.Pins;
}
