using System.Text;
using PanelSdk.Formats;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Captures;

/// <summary>Runs alone, since it weighs the whole heap.</summary>
[CollectionDefinition(nameof(CaptureMemoryTests), DisableParallelization = true)]
[Collection(nameof(CaptureMemoryTests))]
public class CaptureMemoryTests
{
    private const int Cycles = 25_000;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Memory_does_not_grow_with_the_file(bool isVcd)
    {
        var header = isVcd
            ? "$timescale 1 ms $end $var wire 1 a VCC $end $var wire 1 b Video $end $enddefinitions $end #0 0a 0b\n"
            : "Time [ms],VCC,Video\n0,0,0\n";
        var cycles = Enumerable
            .Range(1, Cycles)
            .Select(cycle =>
                isVcd
                    ? $"#{cycle}000 1a\n#{cycle}020 1b\n#{cycle}200 0b\n#{cycle}300 0a\n"
                    : $"{cycle}000,1,0\n{cycle}020,1,1\n{cycle}200,1,0\n{cycle}300,0,0\n"
            );
        using var stream = new WeighingStream(Encoding.UTF8.GetBytes(header + string.Concat(cycles)));

        var report = CaptureFile.Check(V500HJ1_PE8.Spec.Power, stream, "long");

        Assert.Equal((CaptureVerdict.Pass, Cycles), (report.Verdict, report.Findings[1].Count));
        Assert.InRange(stream.HeapBytes[^1] - stream.HeapBytes[^2], long.MinValue, 400_000);
    }

    [Fact]
    public void Memory_does_not_grow_with_a_trace_in_volts()
    {
        var cycles = Enumerable
            .Range(1, Cycles)
            .Select(cycle => $"{cycle}000,12,0\n{cycle}020,12,3.3\n{cycle}200,12,0\n{cycle}300,0,0\n");
        var text = "Time [ms],VCC [V],Video [V]\n0,0,0\n" + string.Concat(cycles);
        using var stream = new WeighingStream(Encoding.UTF8.GetBytes(text));

        var report = CaptureFile.Check(V500HJ1_PE8.Spec, stream, "long");

        Assert.Equal((CaptureVerdict.Pass, Cycles), (report.Verdict, report.Findings[1].Count));
        Assert.Equal(4, stream.HeapBytes.Count);
        Assert.InRange(stream.HeapBytes[1] - stream.HeapBytes[0], long.MinValue, 400_000);
        Assert.InRange(stream.HeapBytes[3] - stream.HeapBytes[2], long.MinValue, 400_000);
    }

    /// <summary>Weighs the heap after the first and before the last tenth of each reading of the file.</summary>
    private sealed class WeighingStream(byte[] bytes) : MemoryStream(bytes)
    {
        public List<long> HeapBytes { get; } = [];

        public override int Read(Span<byte> buffer)
        {
            var isInFirstHalf = Position > Length / 10 && Position < Length / 2;
            var isDue = HeapBytes.Count % 2 == 0 ? isInFirstHalf : Position > Length * 9 / 10;
            if (isDue)
            {
                HeapBytes.Add(GC.GetTotalMemory(forceFullCollection: true));
            }

            return base.Read(buffer);
        }
    }
}
