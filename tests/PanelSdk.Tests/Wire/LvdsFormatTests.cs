using PanelSdk.Wire;

namespace PanelSdk.Tests.Wire;

public class LvdsFormatTests
{
    // Pairs 0 to 3, first slot first: Linux's vesa-24, jeida-24 and jeida-18. What is legible of V500HJ1-PE8 5.2 agrees.
    private const string Vesa24 =
        "G0 R5 R4 R3 R2 R1 R0  B1 B0 G5 G4 G3 G2 G1  DE VS HS B5 B4 B3 B2  -- B7 B6 G7 G6 R7 R6";
    private const string Jeida24 =
        "G2 R7 R6 R5 R4 R3 R2  B3 B2 G7 G6 G5 G4 G3  DE VS HS B7 B6 B5 B4  -- B1 B0 G1 G0 R1 R0";
    private const string Jeida18 = "G0 R5 R4 R3 R2 R1 R0  B1 B0 G5 G4 G3 G2 G1  DE VS HS B5 B4 B3 B2";

    [Theory]
    [InlineData(8, LvdsMapping.Vesa, Vesa24)]
    [InlineData(8, LvdsMapping.Jeida, Jeida24)]
    [InlineData(6, LvdsMapping.Vesa, Jeida18)]
    [InlineData(6, null, Jeida18)]
    public void Each_bit_is_in_its_slot(int bits, LvdsMapping? mapping, string table)
    {
        var format = Links.Lvds(bits, mapping);
        var slots = table.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (var (slot, name) in slots.Index().Where(slot => slot.Item != "--"))
        {
            var signals = name switch
            {
                "DE" => LvdsSignals.DataEnable,
                "VS" => LvdsSignals.VSync,
                "HS" => LvdsSignals.HSync,
                _ => LvdsSignals.None,
            };
            var clock = new byte[slots.Length / 7];
            clock[slot / 7] = (byte)(64 >> (slot % 7));
            var wire = new byte[format.ByteCount(1)];

            format.Pack(signals == LvdsSignals.None ? format.LineOf(name, bits) : new Pixel[5], wire, signals);

            Assert.All(wire.Chunk(clock.Length), actual => Assert.Equal(clock, actual));
            Assert.Equal(signals, format.ReadSignals(wire, 4));
        }
    }

    [Fact]
    public void The_first_channel_has_the_odd_pixels_and_data_enable_is_set()
    {
        var wire = Links
            .Lvds(8, LvdsMapping.Vesa, channels: 2, clocks: 4)
            .Packed([.. Enumerable.Range(1, 8).Select(x => Pixel.FromRgb8((byte)x, 0, 0))]);

        Assert.Equal(new[] { 1, 3, 5, 7, 2, 4, 6, 8 }.SelectMany(x => new byte[] { (byte)x, 0, 64, 0 }), wire);
    }

    [Fact]
    public void Blanking_is_black_with_the_given_levels()
    {
        byte[] wire = [9, 9, 9, 9, 9, 9];

        Links.Lvds(6, null).PackBlanking(wire, LvdsSignals.HSync | LvdsSignals.VSync);

        Assert.Equal([0, 0, 48, 0, 0, 48], wire);
    }

    [Theory]
    [InlineData(LvdsMapping.Vesa, "CNF1 pin 7 SELLVDS: high or open")]
    [InlineData(LvdsMapping.Jeida, "CNF1 pin 7 SELLVDS: low")]
    public void The_strap_is_the_datasheets(LvdsMapping mapping, string strap) =>
        Assert.Equal(strap, Links.Lvds(8, mapping).Strap?.ToString());

    [Fact]
    public void A_panel_with_one_mapping_needs_no_choice_and_refuses_the_other()
    {
        var panel = Links.LvdsPanel with
        {
            Link = Links.LvdsPanel.Link with { Mappings = new[] { LvdsMapping.Jeida }.ToValueList() },
            Connectors = ValueList<Connector>.Empty,
        };
        var format = new LvdsFormat(panel, panel.Modes[0]);

        Assert.Equal(LvdsMapping.Jeida, format.Mapping);
        Assert.Null(format.Strap);
        Assert.Contains(
            "accepts only Jeida",
            Assert.Throws<ArgumentException>(() => new LvdsFormat(panel, panel.Modes[0], LvdsMapping.Vesa)).Message
        );
    }
}
