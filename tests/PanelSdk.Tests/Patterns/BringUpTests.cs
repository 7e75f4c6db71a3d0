using PanelSdk.Patterns;
using PanelSdk.Tests.Wire;
using PanelSdk.Wire;

namespace PanelSdk.Tests.Patterns;

public class BringUpTests
{
    private const int Width = 768;
    private const int Height = 128;

    private static readonly LvdsFormat Vesa = Links.Lvds(8, LvdsMapping.Vesa, 2, Width / 2);
    private static readonly LvdsFormat Jeida = Links.Lvds(8, LvdsMapping.Jeida, 2, Width / 2);

    [Fact]
    public void The_wrong_mapping_changes_only_the_ramp()
    {
        var frame = Draw(2);

        AssertChanged([0], frame, Jeida.Unpacked(Vesa.Packed(frame)), leastShare: 0.4);
        AssertChanged([0], frame, Vesa.Unpacked(Jeida.Packed(frame)), leastShare: 0.4);
    }

    [Fact]
    public void Red_for_blue_changes_only_the_bars()
    {
        var frame = Draw(2);

        AssertChanged(
            [1],
            frame,
            Vesa.Unpacked(Vesa.Packed([.. frame.Select(pixel => new Pixel(pixel.Blue, pixel.Green, pixel.Red))])),
            leastShare: 0.5
        );
    }

    [Fact]
    public void Odd_for_even_splits_the_lines_and_breaks_the_stairs()
    {
        var frame = Draw(2);

        AssertChanged([2, 3], frame, Swapped(Vesa, frame, 0, 1), leastShare: 0.1);
    }

    [Theory]
    [InlineData(8, 1)]
    [InlineData(16, 2)]
    public void Any_two_lanes_swapped_break_the_stairs(int lanes, int areas)
    {
        var format = Links.VByOne(10, 4, lanes, areas, Width / lanes);
        var frame = Draw(lanes);
        for (var first = 0; first < lanes; first++)
        {
            for (var second = first + 1; second < lanes; second++)
            {
                Assert.True(
                    ChangedShare(frame, Swapped(format, frame, first, second), 3) > 0.005,
                    $"Lanes {first} and {second}"
                );
            }
        }

        AssertChanged([3], frame, Swapped(format, frame, 2, 4), leastShare: 0.01);
    }

    private static Pixel[] Draw(int lanes)
    {
        var frame = new Pixel[Width * Height];
        TestPattern.Find("bring-up")!.Draw(frame, Width, Height, lanes);
        return frame;
    }

    private static Pixel[] Swapped(WireFormat format, Pixel[] frame, int first, int second)
    {
        var wire = format.Packed(frame);
        var (swapped, size) = (wire.ToArray(), wire.Length / format.Lanes);
        Array.Copy(wire, first * size, swapped, second * size, size);
        Array.Copy(wire, second * size, swapped, first * size, size);
        return format.Unpacked(swapped);
    }

    private static void AssertChanged(int[] bands, Pixel[] sent, Pixel[] shown, double leastShare) =>
        Assert.All(Enumerable.Range(0, 4), band =>
            Assert.InRange(
                ChangedShare(sent, shown, band),
                bands.Contains(band) ? leastShare : 0,
                bands.Contains(band) ? 1 : 0
            )
        );

    /// <summary>The share of a band's pixels in which a colour is off by more than an eighth of its range.</summary>
    private static double ChangedShare(Pixel[] sent, Pixel[] shown, int band) =>
        Enumerable
            .Range(band * sent.Length / 4, sent.Length / 4)
            .Average(index =>
                Math.Max(
                    Math.Abs(sent[index].Red - shown[index].Red),
                    Math.Max(
                        Math.Abs(sent[index].Green - shown[index].Green),
                        Math.Abs(sent[index].Blue - shown[index].Blue)
                    )
                ) > 128
                    ? 1
                    : 0
            );
}
