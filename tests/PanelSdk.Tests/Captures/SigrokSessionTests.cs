using System.IO.Compression;
using System.Text;
using PanelSdk.Formats;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Captures;

public class SigrokSessionTests
{
    private const int Samples = 1000;
    private const string Metadata =
        "[device 1]\ncapturefile=logic-1\nsamplerate=1 kHz\nprobe2=Video\nprobe10=Backlight\nanalog11=VCC\nunitsize=2\n";

    [Fact]
    public void Logic_and_analog_channels_are_read_across_their_parts()
    {
        var report = Check(Session(Metadata));

        Assert.Equal((CaptureVerdict.Pass, 4), report.Result("T1"));
        Assert.Equal((CaptureVerdict.Pass, 15), report.Result("T2"));
        Assert.Equal((CaptureVerdict.Pass, 600), report.Result("T5"));
    }

    [Theory]
    [InlineData("samplerate", "rate", "", "a: The session has no sample rate")]
    [InlineData("unitsize=2", "unitsize=1", "", "a: The session's unitsize")]
    [InlineData("=", "=", "logic-1-3", "a: The session lacks its samples 'logic-1-3'")]
    [InlineData("=", "=", "metadata", "a: This zip archive is not a sigrok session")]
    public void A_faulty_session_is_refused(string text, string replacement, string leftOut, string message)
    {
        var session = Session(Metadata.Replace(text, replacement, StringComparison.Ordinal), leftOut);

        Assert.StartsWith(message, Assert.Throws<InputFileException>(() => Check(session)).Message);
    }

    [Fact]
    public void A_damaged_session_gives_a_report_or_an_input_error()
    {
        var random = new Random(7);
        var session = Session(Metadata);
        for (var round = 0; round < 300; round++)
        {
            byte[] damaged = [.. session];
            damaged[random.Next(damaged.Length)] = (byte)random.Next(256);

            var error = Record.Exception(() => Check(damaged));

            Assert.True(error is null or InputFileException, error?.ToString());
        }
    }

    [ToolTheory("sigrok-cli")]
    [InlineData(3000)]
    [InlineData(6_000_000)]
    public async Task A_session_that_sigrok_wrote_gives_the_delays_that_it_was_given(int samplerate)
    {
        var path = Path.GetTempFileName();
        try
        {
            var samples = new byte[samplerate];
            samples.AsSpan(samplerate / 10).Fill(0b001);
            samples.AsSpan(samplerate / 100 * 12).Fill(0b011);
            samples.AsSpan(samplerate / 100 * 72).Fill(0b111);
            await File.WriteAllBytesAsync(path, samples);
            string[] raw = ["-i", path, "-I", $"binary:numchannels=3:samplerate={samplerate}"];
            await OutsideTool.RunAsync("sigrok-cli", [.. raw, "-o", path + ".sr"]);

            ChannelMapping[] map = [new("0", "VCC"), new("1", "Video"), new("2", "Backlight")];
            var report = CaptureFile.Check(V500HJ1_PE8.Spec, path + ".sr", map);

            Assert.Equal((CaptureVerdict.Pass, 20), report.Result("T2"));
            Assert.Equal((CaptureVerdict.Pass, 600), report.Result("T5"));
        }
        finally
        {
            File.Delete(path);
            File.Delete(path + ".sr");
        }
    }

    private static CaptureReport Check(byte[] session) =>
        CaptureFile.Check(V500HJ1_PE8.Spec, new MemoryStream(session), "a");

    /// <summary>VCC rises from 100 to 105 ms, Video comes at 120 ms and Backlight at 720 ms.</summary>
    private static byte[] Session(string metadata, string leftOut = "")
    {
        var times = Enumerable.Range(0, Samples).ToList();
        var logic = times.SelectMany(time => new[] { (byte)(time >= 120 ? 2 : 0), (byte)(time >= 720 ? 2 : 0) });
        var analog = times.SelectMany(time => BitConverter.GetBytes(12 * Math.Clamp((time - 100) / 5f, 0, 1)));
        (string Name, byte[] Bytes)[] entries =
        [
            ("version", "2"u8.ToArray()),
            ("metadata", Encoding.UTF8.GetBytes(metadata)),
            .. logic.Chunk(150).Select((part, index) => ($"logic-1-{index + 1}", part)),
            .. analog.Chunk(1200).Select((part, index) => ($"analog-1-11-{index + 1}", part)),
        ];

        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var entry in entries.Where(entry => entry.Name != leftOut))
            {
                using var stream = archive.CreateEntry(entry.Name).Open();
                stream.Write(entry.Bytes);
            }
        }

        return bytes.ToArray();
    }
}
