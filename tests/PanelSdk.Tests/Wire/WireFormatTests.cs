using System.Runtime.InteropServices;
using PanelSdk.Wire;

namespace PanelSdk.Tests.Wire;

public class WireFormatTests
{
    [Fact]
    public void The_vector_code_matches_the_plain_reference_and_stays_inside_its_spans()
    {
        var random = new Random(5);
        for (var round = 0; round < 400; round++)
        {
            var format = AnyFormat(random, out _);
            var lines = random.Next(4);
            var pixels = AnyPixels(random, lines * format.WidthPixels + 8);
            var wire = new byte[format.ByteCount(lines) + 17];
            random.NextBytes(wire);
            var (packed, plainPacked, unpacked, plainUnpacked) = (
                wire.ToArray(),
                wire.ToArray(),
                pixels.ToArray(),
                pixels.ToArray()
            );

            format.Pack(pixels.AsSpan(1..^7), packed.AsSpan(1..^16));
            PlainLanes.Pack(format.Layout, format.ToWire, pixels.AsSpan(1..^7), plainPacked.AsSpan(1..^16));
            format.Unpack(wire.AsSpan(1..^16), unpacked.AsSpan(1..^7));
            PlainLanes.Unpack(format.Layout, format.FromWire, wire.AsSpan(1..^16), plainUnpacked.AsSpan(1..^7));

            Assert.True(plainPacked.SequenceEqual(packed), $"Packing {format.Layout}");
            Assert.True(plainUnpacked.SequenceEqual(unpacked), $"Unpacking {format.Layout}");
        }
    }

    [Fact]
    public void A_round_trip_keeps_the_highest_bits_and_repeats_them_below()
    {
        var random = new Random(6);
        for (var round = 0; round < 100; round++)
        {
            var format = AnyFormat(random, out var bits);
            var pixels = AnyPixels(random, 2 * format.WidthPixels);
            int Kept(int level) => (level >> (10 - bits) << (10 - bits)) | (level >> bits);

            Assert.Equal(
                pixels.Select(pixel => new Pixel(Kept(pixel.Red), Kept(pixel.Green), Kept(pixel.Blue))),
                format.Unpacked(format.Packed(pixels))
            );
        }
    }

    [Fact]
    public void Unused_bits_are_ignored() =>
        Assert.All(Links.VByOne(10, 4).Unpacked([.. Enumerable.Repeat((byte)255, 20)]), pixel =>
            Assert.Equal(Pixel.FromRgb8(255, 255, 255), pixel)
        );

    [Fact]
    public void Packing_allocates_nothing()
    {
        foreach (var format in new WireFormat[] { Links.VByOne(10, 4, lanes: 8), Links.Lvds(6, null, channels: 2) })
        {
            var pixels = new Pixel[format.WidthPixels];
            var wire = format.Packed(pixels);
            format.Unpack(wire, pixels);
            var before = GC.GetAllocatedBytesForCurrentThread();

            format.Pack(pixels, wire);
            format.Unpack(wire, pixels);

            Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        }
    }

    [Fact]
    public void Each_mistake_is_named()
    {
        var format = Links.Lvds(8, LvdsMapping.Vesa);
        var shared = new Pixel[5];
        (string, Action)[] mistakes =
        [
            ("needs 'bits-per-color'", () => Links.VByOne(null, 4)),
            ("needs 'byte-mode'", () => Links.VByOne(8, null)),
            ("Only 3 and 4", () => Links.VByOne(10, 5)),
            ("do not fit in 3 bytes", () => Links.VByOne(10, 3)),
            ("equal share", () => Links.VByOne(10, 4, lanes: 3, areas: 2)),
            ("Only 6 and 8", () => Links.Lvds(10, LvdsMapping.Vesa)),
            ("accepts Vesa and Jeida", () => Links.Lvds(8, null)),
            ("'interface: v-by-one'", () => _ = new VByOneFormat(Links.LvdsPanel, Links.LvdsPanel.Modes[0])),
            ("is not a mode of", () => _ = new VByOneFormat(Links.VByOnePanel, Links.LvdsPanel.Modes[0])),
            ("6 pixels are not whole lines of 5", () => format.Pack(new Pixel[6], new byte[24])),
            ("exactly 20 bytes, not 19", () => format.Pack(new Pixel[5], new byte[19])),
            ("exactly 20 bytes, not 21", () => format.Unpack(new byte[21], new Pixel[5])),
            ("overlap", () => format.Pack(shared, MemoryMarshal.AsBytes(shared.AsSpan()))),
            ("not whole clocks", () => format.PackBlanking(new byte[5], LvdsSignals.None)),
            ("holds 2 clocks", () => format.ReadSignals(new byte[8], 2)),
            ("One buffer holds", () => format.ByteCount(int.MaxValue)),
            ("0 to 1023", () => _ = new Pixel(0, 1024, 0)),
        ];

        Assert.All(mistakes, mistake =>
            Assert.Contains(mistake.Item1, Assert.ThrowsAny<ArgumentException>(mistake.Item2).Message)
        );
    }

    private static WireFormat AnyFormat(Random random, out int bits)
    {
        var (clocks, areas) = (random.Next(1, 20), random.Next(1, 4));
        bits = 6 + (2 * random.Next(3));
        return bits < 10 && random.Next(2) == 0
            ? Links.Lvds(bits, (LvdsMapping)random.Next(2), random.Next(1, 5), clocks)
            : Links.VByOne(
                bits,
                bits == 10 ? 4 : random.Next(3, 5),
                areas * new[] { 1, 2, 3, 4, 8, 12, 16 }[random.Next(7)],
                areas,
                clocks
            );
    }

    private static Pixel[] AnyPixels(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new Pixel(random.Next(1024), random.Next(1024), random.Next(1024)))];
}
