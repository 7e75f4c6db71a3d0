using System.IO.Compression;
using System.Text;
using PanelSdk.Formats;
using PanelSdk.Panels;
using static PanelSdk.Tests.Captures.CaptureText;

namespace PanelSdk.Tests.Captures;

public class CaptureLayoutTests
{
    [Theory]
    [InlineData(
        "1",
        "2",
        "x-axis,1,2\nsecond,Volt,Volt\n-1.0E-02,,\n-5E-03,+1.0E-02,+2.0E-02\n+0.0E+00,+1.2E+01,+2.0E-02\n+5.0E-02,+1.2E+01,+3.3E+00"
    )]
    [InlineData(
        "CH1",
        "CH2",
        "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-5e-02,5e-02\n0,0.1,0,\n1,12,0,\n2,12,3.3,"
    )]
    [InlineData("CH1", "CH2", "CH1V,CH2V,t0 =-5e-02, tInc = 5e-02,\n0.1,0,,\n12,0,,\n12,3.3,,")]
    [InlineData(
        "CH1",
        "CH2(V)",
        "Time(s),CH1(V),CH2(V),t0 = -5e-02s, tInc = 5e-02s,\n-0.05,0,0,,\n0,12,0,,\n0.05,12,3.3,,"
    )]
    [InlineData("CH1", "CH2", ",CH1,CH2\nSecond,Volt,Volt\n-0.05,0,0, \n0,12,0, \n0.05,12,3.3, ")]
    [InlineData(
        "CH1",
        "CH2",
        "Record Length,Analog:3\nSource,CH1,CH2\nVertical Units,V,V\nSecond,Value,Value\n-0.05,0,0\n0,12,0\n0.05,12,3.3"
    )]
    [InlineData(
        "CH1",
        "CH2",
        "Model,MSO\nHorizontal Units,s\nRecord Length,3\nLabel,,\nTIME,CH1,CH2\n-5e-2,0,0\n0,12,0\n5e-2,12,3.3"
    )]
    [InlineData(
        "CH1",
        "CH2",
        "Record Length,3,,-0.05,0,,Record Length,3,,-0.05,0\nSource,CH1,,0,12,,Source,CH2,,0,0\n,,,0.05,12,,,,,0.05,3.3"
    )]
    [InlineData(
        "Kanal A",
        "Kanal B",
        "Zeit;Kanal A;Kanal B\n(ms);(V);(mV)\n\n-0,5;0,1;20\n0,0;12,0;20\n50,0;12,0;3300,0"
    )]
    [InlineData(
        "Channel 0",
        "Channel 1",
        "Time [s],Channel 0,Channel 1\n0.0,0.012,-0.004\n0.1,11.98,0.001\n0.15,11.98,3.29"
    )]
    [InlineData("A", "D", "Time [s],A,Time [ms],D\n0,0.01,0,0\n0.1,12.1,150,1\n0.2,12.1,,\n0.3,12.1")]
    [InlineData("VCC", "Video", "Time [s],VCC,Video\ns,-,-\n0,0,0\n1.0,1,0\n1.05,1,1")]
    [InlineData("VCC", "Video", "Time,VCC,Video\n-0.000001,0,0\n0.010000,1,0\n0.060000,1,1")]
    [InlineData("CH 1", "CH 2", "X,CH 1 (V),CH 2 (V)\n-0.05,0,0\n0,12,0\n0.05,12,3.3")]
    [InlineData("VCC", "Video", "Time\uFF08ms\uFF09,VCC,Video,Note\nms,-,-,text\n0,0,0,a\n1,1,0,b\n51,1,1,c")]
    [InlineData(
        "CH1",
        "CH2",
        "x,ch1,ch2,START,INCREMENT,\nSequence,Volt,Volt,-5e-02,5e-02\n0,0.1,0,\n1,12,0,\n2,12,3.3,"
    )]
    [InlineData("A", "B", "Time,A,B\n2026-01-05 23:59:59,0,0\n2026-01-05 23:59:59.98,1,0\n2026-01-06 00:00:00.03,1,1")]
    [InlineData("A", "B", "Sample,Time [s],A,Time [s],B\n0,0,0,0,0\n1,0.1,1,0.15,1")]
    public void Each_layout_gives_the_same_delay(string supply, string video, string text) =>
        Assert.Equal((CaptureVerdict.Pass, 50), Check(text, new(supply, "VCC"), new(video, "Video")).Result("T2"));

    [Theory]
    [InlineData(
        "Video,Time [s],VCC,Time [s]\n0,0,0,0\n1,0.13,1,0.1",
        "Column 'Video' stands before all 2 time columns"
    )]
    [InlineData("Time [s],VCC\n\"0,0\",0\n\"1,500\",1", "'0,0' is not a time. Its comma may mark decimals")]
    [InlineData("Time [s],VCC [V]\n0,0\n1,\"11,9\"", "a voltage. Its comma may mark decimals")]
    public void A_layout_that_could_mean_two_things_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputFileException>(() => Check(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_time_without_a_unit_is_said_to_be_read_as_seconds() =>
        Assert.Contains(
            "The time column has no unit, so we read it as seconds.",
            Check("Time,VCC\n0,0\n0.5,1").Caveats
        );

    [Fact]
    public void Each_channel_takes_its_own_time_column()
    {
        var report = Check(
            """
             Time [s],VCC-Analog, Time [s],VCC-Digital, Time [s],Video-Digital
            0.000000, 0.01, 0.0, 0, 0.0, 0
            0.000008, 0.01, 0.1, 1, 0.9, 1
            0.000016, 0.01, 2.1, 0, 2.2, 0
            """,
            new("VCC-Digital", "VCC"),
            new("Video-Digital", "Video", Kind: ChannelKind.Level)
        );

        Assert.Equal((CaptureVerdict.Fail, 800), report.Result("T2"));
        Assert.Equal((CaptureVerdict.Fail, -100), report.Result("T3"));
    }

    [Theory]
    [InlineData("100 mHz", 10_000)]
    [InlineData("1 MHz", 0.001)]
    [InlineData("1 mhz", 0.001)]
    public void Millihertz_are_not_megahertz(string rate, double t2) =>
        Assert.Equal(t2, Check($"; Samplerate: {rate}\nVCC,Video\n0,0\n1,0\n1,1").Result("T2").Milliseconds);

    [Theory]
    [InlineData("; Sample count: 5 M Samples\n", CaptureVerdict.Fail, 20.0)]
    [InlineData("", CaptureVerdict.NotJudged, null)]
    public void A_clock_has_stopped_if_the_header_says_that_the_capture_went_on(
        string count,
        CaptureVerdict verdict,
        double? t6
    )
    {
        var rows = Enumerable
            .Range(15, 72)
            .Select(step => $"{step}e-2,1,{step % 2},{(step is >= 75 and < 84 ? 1 : 0)}\n");
        var head = $"; Sample rate: 1 MHz\n{count}Time(s), VCC, Video, Backlight\n0,0,0,0\n0.1,1,0,0\n";

        Assert.Equal((verdict, t6), Check(head + string.Concat(rows)).Result("T6"));
    }

    [Fact]
    public void A_stream_that_cannot_seek_serves_for_levels_and_not_for_volts()
    {
        Assert.Equal(
            (CaptureVerdict.Pass, 50),
            CheckUnseekable("Time [ms],VCC,Video\n0,0,0\n1,1,0\n51,1,1").Result("T2")
        );

        var error = Assert.Throws<InputFileException>(() => CheckUnseekable("Time [ms],VCC [V]\n0,0\n1,12"));

        Assert.EndsWith("Save it to a file first.", error.Message, StringComparison.Ordinal);
    }

    private static CaptureReport CheckUnseekable(string text)
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            packer.Write(Encoding.UTF8.GetBytes(text));
        }

        packed.Position = 0;
        using var unpacked = new GZipStream(packed, CompressionMode.Decompress);
        return CaptureFile.Check(V500HJ1_PE8.Spec, unpacked, "a");
    }
}
