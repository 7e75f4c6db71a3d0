using System.IO.Compression;
using System.Text;
using PanelSdk.Formats;
using PanelSdk.Tests;

namespace PanelSdk.Fuzz;

/// <summary>The inputs that a run starts from: the repository's own files, and exports of the built-in panels.</summary>
internal sealed class Seeds(string repository)
{
    private static readonly string[] ExportedModels = ["AT070TN92", "N156HGE-LG1", "V420DK1-KS1"];

    public void Write(string target, string folder)
    {
        Directory.CreateDirectory(folder);
        var seeds = Files($"tests/PanelSdk.Fuzz/Samples/{target}", "*").Concat(MadeFor(target));
        foreach (var (index, seed) in seeds.Index())
        {
            File.WriteAllBytes(Path.Combine(folder, $"seed-{index}"), seed);
        }
    }

    private IEnumerable<byte[]> MadeFor(string target) =>
        target switch
        {
            "spec" =>
            [
                .. Files("tests/PanelSdk.Tests/Specs/Format1", "*.panel.yaml"),
                .. Files("samples/BringUp", "*.panel.yaml"),
                .. Files("spec-data", "AT070TN92.panel.yaml"),
                .. Files("spec-data", "N116BGE-EA2.panel.yaml"),
            ],
            "controller" => Files("spec-data", "*.controller.yaml"),
            "device-tree" => Exports("dts", "amlogic", "zephyr"),
            "c" => Exports("linux-c", "esp-idf", "stm32-ltdc"),
            "board" => Exports("raspberry-pi", "modeline"),
            "edid" => [.. Exports("edid"), .. Exports("edid").Select(HexDump)],
            "capture" => [SigrokSession()],
            "datasheet-page" => Pages().Select(page => Encoding.Latin1.GetBytes(page.Content)),
            _ => [],
        };

    private IEnumerable<byte[]> Files(string folder, string pattern)
    {
        var path = Path.Combine(repository, folder);
        return Directory.Exists(path) ? Directory.GetFiles(path, pattern).Select(File.ReadAllBytes) : [];
    }

    private static List<byte[]> Exports(params string[] formats)
    {
        var files = new List<byte[]>();
        foreach (var panel in PanelCatalog.All.Where(panel => ExportedModels.Contains(panel.Model)))
        {
            foreach (var format in formats)
            {
                var timing = panel.Modes[0].Typical;
                Refusals.Allow(() => files.Add(PanelExport.Export(panel, timing, format).Content.ToArray()));
            }
        }

        return files;
    }

    private static byte[] HexDump(byte[] edid)
    {
        var rows = edid.Chunk(16).Select((row, index) => $"{index * 16:x8}: {BitConverter.ToString(row)}\n");
        return Encoding.ASCII.GetBytes(string.Concat(rows).Replace('-', ' '));
    }

    /// <summary>Stored without compression, so that a changed byte reaches the session's reader.</summary>
    private static byte[] SigrokSession()
    {
        const string Metadata = """
            [device 1]
            capturefile=logic-1
            total probes=3
            samplerate=100 Hz
            total analog=0
            probe1=VCC
            probe2=Video
            probe3=Backlight
            unitsize=1
            """;
        (string Name, byte[] Content)[] parts =
        [
            ("version", "2"u8.ToArray()),
            ("metadata", Encoding.ASCII.GetBytes(Metadata)),
            ("logic-1-1", [0, 1, 1, 3, 3, 7, 7, 3, 1, 0]),
        ];

        using var session = new MemoryStream();
        using (var archive = new ZipArchive(session, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in parts)
            {
                using var part = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                part.Write(content);
            }
        }

        return session.ToArray();
    }

    private static PdfPage[] Pages() =>
        [
            SamplePages.Timing("Horizontal front porch | thfp | 16 | 160 | 354 | DCLK"),
            SamplePages.Pins("1 | VDD | Power supply", "2~3 | GND | Ground", "4 | R0 | Red data", "5 | R1 | ^"),
            SamplePages.Limits("Supply voltage | VDD | 3.0 | 3.3 | 3.6 | V", "Input high | VIH | 0.7VDD | < | VDD | ^"),
            SamplePages.Cover().Lines("4. Timing").UnruledTable(SamplePages.RangeWidths, SamplePages.TimingRows),
            SamplePages.Ranges("5. Power Sequence", SamplePages.RangeTitles, "Rise time | T1 | 0.5 | - | 10 | ms"),
        ];
}
