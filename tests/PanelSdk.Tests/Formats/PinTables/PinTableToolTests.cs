using System.Text;
using PanelSdk.Specs;

namespace PanelSdk.Tests;

public class PinTableToolTests : ToolRig
{
    [Fact]
    public void A_supply_on_a_signal_or_on_ground_is_found_between_two_imports()
    {
        Import("panel", "1,GND\n2,BL_PWM\n3,BL_PWR\n4,VLED\n5,LED_VCCS\n6,VCCS\n7,LCD-VDD\n8,3V3");
        Import("board", "1,BL_PWR\n2,VLED\n3,BL_PWR\n4,VLED\n5,LED_VCCS\n6,VCCS\n7,LCD-VDD\n8,3V3");

        var report = Run(1, "compare @board.panel.yaml @panel.panel.yaml");

        Assert.Contains("Supply on a wrong pin", report);
        Assert.Contains("the supply VLED on the signal BL_PWM", report);
        Assert.Contains("the supply BL_PWR on ground", report);
        Assert.DoesNotContain("Moved signal", report);
    }

    [Theory]
    [InlineData("A1~A2,GND\nB01,VCC\nK,LEDK", "A1=GND A2=GND B01=VCC K=LEDK")]
    [InlineData("1-3,R2~R0", "1=R2 2=R1 3=R0")]
    [InlineData("3-1,R2~R0", "1=R0 2=R1 3=R2")]
    [InlineData("\"1-2,4\",DB[2:0]\n3,GND", "1=DB2 2=DB1 3=GND 4=DB0")]
    [InlineData("1,D0-D1\n2,D0-D1", "1=D0 2=D1")]
    [InlineData("A2-A1,D0..D1", "A1=D1 A2=D0")]
    [InlineData("2,VCC\n5,GND", "1=UNKNOWN 2=VCC 3=UNKNOWN 4=UNKNOWN 5=GND")]
    [InlineData("1,RX0-\n3,GND", "1=RX0- 2=UNKNOWN 3=GND")]
    public void Letters_buses_and_gaps_reach_the_spec(string rows, string pins)
    {
        var connector = Import("x", rows).Connectors[0];

        Assert.Equal(pins, string.Join(' ', connector.Pins.Select(pin => $"{pin.Place}={pin.PrintedName}")));
    }

    [Fact]
    public void A_supply_on_a_pin_that_the_table_lacks_is_not_called_harmless()
    {
        Import("panel", "1,GND\n3,GND");
        Import("board", "1,GND\n2,VCC\n3,GND");

        Assert.Contains("the supply VCC on the signal UNKNOWN", Run(1, "compare @board.panel.yaml @panel.panel.yaml"));
    }

    [Fact]
    public void The_encoding_is_asked_for_and_then_used()
    {
        var gbk = CodePagesEncodingProvider.Instance.GetEncoding(936)!;
        File.WriteAllBytes(PathOf("x.csv"), gbk.GetBytes("引脚,符号,说明\n1,VCC,电源"));

        Assert.Contains("--encoding", Run(2, "import @x.csv"));
        Assert.Contains("is no encoding", Run(2, "import @x.csv --encoding klingon"));
        Assert.Contains("description: \"电源\"", Run(0, "import @x.csv --encoding gbk"));
    }

    [Fact]
    public void A_capture_is_read_in_the_encoding_given()
    {
        const string Capture = "Time [s],电源\n0,0\n1,1\n2,0\n";
        Write("unicode.csv", Capture);
        File.WriteAllBytes(PathOf("gbk.csv"), CodePagesEncodingProvider.Instance.GetEncoding(936)!.GetBytes(Capture));

        Assert.Equal(
            Run(1, "capture V500HJ1-PE8 @unicode.csv --map 电源=VCC"),
            Run(1, "capture V500HJ1-PE8 @gbk.csv --map 电源=VCC --encoding gbk")
        );
    }

    private PanelSpec Import(string name, string rows)
    {
        Write($"{name}.csv", $"Pin,Symbol\n{rows}\n");
        Run(0, $"import @{name}.csv -o @{name}.panel.yaml");
        return SpecFile.Load(PathOf($"{name}.panel.yaml"));
    }
}
