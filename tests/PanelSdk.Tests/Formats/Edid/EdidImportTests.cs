using PanelSdk.Formats;
using static PanelSdk.Tests.ImportSamples;

namespace PanelSdk.Tests;

public class EdidImportTests
{
    // 1080p60 with a name and range limits; a CTA block with 1080i and 720p60; a DisplayID 2 block with 2160p120.
    private static readonly byte[] Sample = Sealed(
        Convert.FromHexString(
            "00ffffffffffff00046d0100000000000"
                + "01e0104a0351e7802"
                + new string('0', 26)
                + string.Concat(Enumerable.Repeat("01", 16))
                + "023a801871382d40582c4500132b2100001e"
                + "000000fc0053414d504c450a202020202020"
                + "000000fd00324b1e5311010a202020202020"
                + "00000010".PadRight(36, '0')
                + "0200"
                + (
                    "02030400" + "011d8018711c1620582c2500132b2100009e" + "011d007251d01e206e285500132b2100001e"
                ).PadRight(256, '0')
                + ("7020170200" + "220014" + "9f201208ff0e2f02af8057006f08590007800900").PadRight(256, '0')
        )
    );

    public static TheoryData<string> Dumps =>
        [
            Convert.ToHexString(Sample),
            "edid-decode (hex):\n\n"
                + Rows((row, at) => Hex(row, 1) + (at % 128 == 112 ? "\n" : ""))
                + "\n----------------\n\nBlock 0, Base EDID:\n",
            "HDMI-1 connected 1920x1080+0+0\n\tEDID: \n"
                + Rows((row, _) => "\t\t" + Hex(row, 16))
                + "\n\tBrightness: 1.0\n",
            "/* 3 blocks */\nconst unsigned char edid[0x180] = {\n"
                + Rows((row, at) => string.Concat(row.Select(value => $"0x{value:X}, ")) + $"/* {at:x2} */")
                + "\n};\nint size = 384;\n",
            Rows((row, at) => $"{at:x8}: {Hex(row, 2)}  ab cd/*.........").ReplaceLineEndings("\r\n"),
            Rows((row, at) => (at % 128 == 0 ? $"Block {at / 128}:\n" : "") + Hex(row, 1)),
        ];

    [Fact]
    public void ReadsEveryBlock()
    {
        var panel = Import(Sample);
        Assert.Equal(
            ("SAMPLE", "ACM", 531m, 299m, 8),
            (
                panel.Model,
                panel.Vendor,
                panel.WidthMillimeters!.Value,
                panel.HeightMillimeters!.Value,
                panel.Link.BitsPerColor!.Value.Value
            )
        );
        Assert.Equal(
            [(148_500_000m, 2200m, 1125m), (74_250_000, 1650, 750), (1_188_000_000, 4400, 2250)],
            Totals(panel)
        );
        Assert.Equal(
            (new SourceRange(50, null, 75), new SourceRange(30_000, null, 83_000)),
            (panel.Timings[0].FrameRateHz!, panel.Timings[0].LineRateHz!)
        );
        Assert.Equal(new(null, 148_500_000, 170_000_000), panel.Timings[0].PixelClockHz);
        Assert.Null(panel.Timings[2].FrameRateHz);
        AssertNote(panel, "interlaced");
        AssertNote(panel, "3840x2160@120 is outside");
        Assert.Equal(1280, Assert.Single(Import(Sample, "1280x720@60").Timings).Horizontal.Active);
    }

    [Theory]
    [MemberData(nameof(Dumps))]
    public void ADumpReadsAsTheBinary(string dump) => AssertSameAsBinary(dump);

    [ToolTheory("od")]
    [InlineData("-tx1")]
    [InlineData("-tx2")]
    [InlineData("-Ax -tx1z")]
    public async Task ADumpWithRepeatedRowsReadsAsTheBinary(string options)
    {
        var path = Path.GetTempFileName();
        await File.WriteAllBytesAsync(path, Sample);
        var (_, dump, _) = await OutsideTool.RunAsync("od", [.. options.Split(' '), path]);
        File.Delete(path);
        AssertSameAsBinary(dump);
    }

    [Fact]
    public void DamageIsNamed()
    {
        AssertRefused(() => Import(Sample[..100]), null, "100 of the base block's 128 bytes");
        AssertRefused(() => Import([.. Sample[..60], 0, .. Sample[61..]]), null, "checksum");
        AssertNote(Import(Sample[..200]), "200 of its 384 bytes");
        AssertNote(Import([.. Sample[..200], 1, .. Sample[201..]]), "Extension block 1 has the checksum");
    }

    [Fact]
    public void NodePicksAnOutput()
    {
        var text =
            $"eDP-1 connected\n\tEDID:\n{Convert.ToHexString(Sample[..128])}\nDP-2 connected\n\tEDID:\n{Convert.ToHexString(Sample)}\n";
        AssertNote(Import(text), "eDP-1, DP-2");
        Assert.Equal(3, Import(text, "dp-2").Timings.Count);
    }

    [Fact]
    public void DamagedFilesNeverCrash()
    {
        var dumps = Dumps.Cast<object[]>().Select(row => (string)row[0]).ToList();
        AssertNeverCrashes(random => Import(Mutations.Mutate(dumps[random.Next(dumps.Count)], random)));
        AssertNeverCrashes(random =>
            Import(
                Sealed([
                    .. Sample.Select(
                        (value, at) =>
                            at >= 8 && random.Next(12) == 0 ? (byte)(random.Next(3) * random.Next(128)) : value
                    ),
                ])
            )
        );
    }

    private static void AssertSameAsBinary(string dump)
    {
        Assert.Equal(Totals(Import(Sample)), Totals(Import(dump)));
        Assert.Equal(Import(Sample).Notes, Import(dump).Notes);
    }

    private static IEnumerable<(decimal, decimal, decimal)> Totals(PanelDraft panel) =>
        panel.Timings.Select(timing =>
            (timing.PixelClockHz.Typ!.Value, timing.Horizontal.TypicalTotal!.Value, timing.Vertical.TypicalTotal!.Value)
        );

    private static string Rows(Func<byte[], int, string> write) =>
        string.Join('\n', Sample.Chunk(16).Select((row, index) => write(row, index * 16)));

    private static string Hex(byte[] row, int group) =>
        string.Join(' ', row.Chunk(group).Select(bytes => Convert.ToHexStringLower(bytes)));

    private static byte[] Sealed(byte[] edid)
    {
        foreach (var (start, end) in new[] { (0, 127), (128, 255), (257, 284), (256, 383) })
        {
            edid[end] = (byte)-edid[start..end].Sum(value => value);
        }

        return edid;
    }
}
