using PanelSdk.Wire;

namespace PanelSdk.Tests.Wire;

public class VByOneFormatTests
{
    // D[0] onwards: V850DK1-Q02 5.3 and V420DK1-KS1 6.3. No sheet here has the 3-byte mode, which is their first three bytes.
    private const string FourBytes =
        "R2 R3 R4 R5 R6 R7 R8 R9 G2 G3 G4 G5 G6 G7 G8 G9 B2 B3 B4 B5 B6 B7 B8 B9 -- -- B0 B1 G0 G1 R0 R1";
    private const string ThreeBytes = "R0 R1 R2 R3 R4 R5 R6 R7 G0 G1 G2 G3 G4 G5 G6 G7 B0 B1 B2 B3 B4 B5 B6 B7";

    [Theory]
    [InlineData(10, 4, FourBytes)]
    [InlineData(8, 3, ThreeBytes)]
    public void Each_bit_is_in_its_place(int bits, int bytes, string table)
    {
        var format = Links.VByOne(bits, bytes);
        foreach (var (position, name) in table.Split(' ').Index().Where(bit => bit.Item != "--"))
        {
            var clock = new byte[bytes];
            clock[position / 8] = (byte)(1 << (position % 8));

            Assert.All(format.Packed(format.LineOf(name, bits)).Chunk(bytes), actual => Assert.Equal(clock, actual));
        }
    }

    // V850DK1-Q02 4.1 note 1 and V420DK1-KS1 5.1, which count pixels from 1.
    [Theory]
    [InlineData("V850DK1-Q02", "Uhd120", 0, 1, 9, 1913)]
    [InlineData("V850DK1-Q02", "Uhd120", 7, 8, 16, 1920)]
    [InlineData("V850DK1-Q02", "Uhd120", 8, 1921, 1929, 3833)]
    [InlineData("V850DK1-Q02", "Uhd120", 13, 1926, 1934, 3838)]
    [InlineData("V420DK1-KS1", "Uhd60", 0, 1, 9, 3833)]
    [InlineData("V420DK1-KS1", "Uhd60", 5, 6, 14, 3838)]
    public void Each_lane_has_the_datasheets_pixels(
        string model,
        string mode,
        int lane,
        int first,
        int second,
        int last
    )
    {
        var panel = PanelCatalog.Find(model)!;
        var format = new VByOneFormat(panel, panel.FindMode(mode)!);

        var wire = format.Packed([
            .. Enumerable
                .Range(0, 2 * 3840)
                .Select(index =>
                    Pixel.FromRgb8((byte)((index % 3840) + 1), (byte)(((index % 3840) + 1) >> 8), (byte)(index / 3840))
                ),
        ]);

        var clocks = wire.Chunk(wire.Length / format.Lanes)
            .ElementAt(lane)
            .Chunk(4)
            .Select(word => (word[0] + (256 * word[1]), (int)word[2]))
            .ToArray();
        Assert.Equal(
            [(first, 0), (second, 0), (first, 1), (last, 1)],
            new[] { clocks[0], clocks[1], clocks[clocks.Length / 2], clocks[^1] }
        );
    }
}
