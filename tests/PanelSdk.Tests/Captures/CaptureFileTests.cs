using System.Text;
using PanelSdk.Formats;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Captures;

public class CaptureFileTests
{
    private const string Csv = "Time [s],VCC,Video,Backlight\n0.000,0,0,0\n0.100,1,0,0\n0.120,1,1,0\n0.720,1,1,1\n";

    private const string Vcd = """
        $timescale
          100us
        $end
        $scope module top $end $var wire 8 % bus [7:0] $end
        $scope module board $end
        $var wire 1 ! vcc $end $var wire 1 # video $end $var reg 1 $ backlight $end
        $upscope $end $upscope $end $enddefinitions $end
        #0 $dumpvars x! 0# 0$ bxx % $end
        #5 0!
        #1000 1! b101 %
        #1100 z! $comment 0! $end
        #1200 b1 #
        #7200 1$
        """;

    private static readonly PowerSpec Power = V500HJ1_PE8.Spec.Power;

    [Theory]
    [InlineData(Csv)]
    [InlineData(Vcd)]
    [InlineData("Backlight,Time [ms],Video,VCC\n0,0,0,0\n0,1,0,1\n0,21,1,1\n1,621,1,1")]
    [InlineData("Time[s], vcc, VIDEO, Backlight\r-0.1, 0, 0, 0\r0, 1, 0, 0\r2e-2, 1, 1, 0\r0.62, 1, 1, 1")]
    [InlineData(
        "Bench 3\r\n\r\nTime (µs);VCC;Video;Backlight\r\n0;0;0;0\r\n;;;\r\n0,5;1;0;0\r\n20000,5;1;1;0\r\n620000,5;1;1;1\r\n"
    )]
    [InlineData(
        "Time [s],VCC,Video,Backlight\n2024-01-01T00:00:00.000000000+00:00,0,0,0\n2024-01-01T00:00:01+00:00,1,0,0\n2024-01-01T00:00:01.02+00:00,1,1,0\n2024-01-01T00:00:01.62+00:00,1,1,1"
    )]
    public void Each_dialect_and_encoding_gives_the_same_intervals(string text)
    {
        byte[][] files =
        [
            Encoding.UTF8.GetBytes("\uFEFF" + text),
            Encoding.Unicode.GetBytes("\uFEFF" + text),
            Encoding.BigEndianUnicode.GetBytes(text),
            Encoding.Latin1.GetBytes(text),
        ];

        Assert.All(files, bytes => AssertIntervals(CaptureFile.Check(Power, new MemoryStream(bytes), "a")));
    }

    [Fact]
    public void A_gap_in_a_channel_that_is_not_read_does_not_matter() =>
        AssertIntervals(
            Check("Time [s],VCC,Video,Backlight,Spare\n0,0,0,0,X\n0.1,1,0,0,X\n0.12,1,1,0,0\n0.72,1,1,1,X")
        );

    [Fact]
    public void A_map_names_channels_and_their_polarity() =>
        AssertIntervals(
            Check(
                "Time [ms],Channel 0,Video,Backlight\n0,1,0,0\n1,0,0,0\n21,0,1,0\n621,0,1,1",
                new ChannelMapping("channel 0", "vcc", ActiveLow: true)
            )
        );

    [Fact]
    public void Video_without_any_supply_fails_and_a_signal_without_a_channel_is_named()
    {
        var report = Check("Time [s],VCC,Video\n0,0,0\n1,0,1");

        Assert.Equal("At 1000 ms, Video on came without VCC on before it.", report.Findings[1].Reason);
        Assert.Equal("No channel is mapped to Backlight.", report.Findings[4].Reason);
    }

    [Theory]
    [InlineData(120, 899, 20.0)]
    [InlineData(120, 900, 20.0)]
    [InlineData(1, 900, null)]
    public void A_clock_is_on_while_it_toggles_wherever_it_rests(int firstChange, int lastChange, double? t2)
    {
        var rows = Enumerable
            .Range(0, 910)
            .Select(time =>
                $"{time},{(time is >= 100 and < 905 ? 1 : 0)},{(time < firstChange ? 0 : (Math.Min(time, lastChange) - firstChange + 1) % 2)}\n"
            );
        var report = Check("Time [ms],VCC,Video\n" + string.Concat(rows));

        Assert.Equal(
            [t2, 905 - lastChange],
            report
                .Findings.Where(finding => finding.Name is "T2" or "T3")
                .Select(finding => finding.Measured?.TotalMilliseconds)
        );
    }

    [Fact]
    public void A_pwm_stays_on_at_full_duty()
    {
        var report = Check(
            "Time [ms],Video,Backlight\n0,0,0\n50,1,0\n650,1,1\n652,1,0\n655,1,1\n657,1,0\n660,1,1\n900,1,0\n1050,0,0",
            new ChannelMapping("Backlight", "Backlight", Kind: ChannelKind.Pwm)
        );

        Assert.Equal(
            [600, 150],
            report.Findings.Where(finding => finding.Count == 1).Select(finding => finding.Measured?.TotalMilliseconds)
        );
    }

    [Theory]
    [InlineData("", "a: The file is empty")]
    [InlineData("\u007FELF\u0002\0\0", "a(1): This is binary")]
    [InlineData("PK\u0003\u0004\0\0", "a: The zip archive is damaged")]
    [InlineData("Index,VCC\n0,0", "a(1): The first column is 'Index'")]
    [InlineData("Time [s],VCC\nms,V\n0,0", "a(2): Column 'Time [s]' has the unit 'ms'")]
    [InlineData("Time [s],VCC [mA]\n0,0", "a: Channel 'VCC [mA]' is a current")]
    [InlineData("Time,VCC\n0,0", "a(1): The time column has no unit")]
    [InlineData("Time [s],D0\n0,0", "a: No channel is named like a signal")]
    [InlineData("Time [s],VCC,vcc\n0,0,0", "a: 'VCC' could be")]
    [InlineData(Csv + "0.5,1,1,1", "a(6): Time goes back")]
    [InlineData(Csv + "\n1,3.3,1,1\n2,1,1,1", "a(7): Channel 'VCC' holds 3.3")]
    [InlineData("; Channels (1/1): VCC\nMETA samplerate: 3000\nsamples,logic\n0,0\n0,1", "a(5): The time stays at 0")]
    [InlineData("Time [s],VCC\n#DIV/0!,0\n1,1", "a(2): '#DIV/0!' is not a time")]
    [InlineData("Time [s],VCC\nNaN,0\n1,1", "a(2): 'NaN' is not a time")]
    [InlineData(Csv + "1,1", "a(6): The row has 2 cells")]
    [InlineData(Vcd + "\n1?", "a(14): No $var declares")]
    [InlineData("$var wire 1 ! VCC $end\n$enddefinitions $end", "a(2): There is no $timescale")]
    [InlineData("; Samplerate: 1 kHz\nTime [min],VCC\n0,0", "a(2): The unit of 'Time [min]' is unknown")]
    public void Bad_input_names_the_line_and_the_cause(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputFileException>(() => Check(text)).Message);

    [Fact]
    public void A_line_past_the_limit_is_refused() =>
        Assert.Contains(
            "longer than 65536",
            Assert.Throws<InputFileException>(() => Check(new string('a', 70_000))).Message
        );

    [Theory]
    [InlineData(Csv)]
    [InlineData(Vcd)]
    [InlineData(
        "; Channels (2/2): VCC, Video\n; Samplerate: 3 kHz\nmicroseconds,logic,logic\n333,0,0\n666,1,0\n999,1,1\n"
    )]
    [InlineData("X,VCC,Video,Start,Increment,\nSequence,Volt,Volt,-1e-2,1e-2\n0,0,0,\n1,6,0,\n2,12,0,\n3,12,3.3,\n")]
    [InlineData("Time [s],VCC [V],Time [ms],Video\n0,0.1,0,0\n0.1,12,120,1\n0.2,12,,\n")]
    [InlineData("Record Length,3,,0,0\nSource,VCC,,0.1,12\n,,,0.2,12\n")]
    public void A_damaged_file_gives_a_report_or_an_input_error(string text)
    {
        var random = new Random(5);

        Assert.All(Enumerable.Range(0, 500).Select(_ => Mutations.Mutate(text, random)), damaged =>
            Assert.Null(Record.Exception(() => Check(damaged)) is { } error and not InputFileException ? error : null)
        );
    }

    [ToolTheory("sigrok-cli")]
    [InlineData("vcd", 2000)]
    [InlineData("csv", 3000)]
    [InlineData("csv:label=off", 3000)]
    [InlineData("csv:label=channel", 3000)]
    [InlineData("vcd", 2000, false)]
    [InlineData("csv", 3000, false)]
    [InlineData("csv:time=true", 3000)]
    [InlineData("csv:time=true:label=channel:dedup=true", 3000)]
    public async Task What_sigrok_writes_gives_the_intervals_that_it_was_given(
        string format,
        int samplerate,
        bool viaSession = true
    )
    {
        var samples = Path.GetTempFileName();
        try
        {
            await File.WriteAllBytesAsync(
                samples,
                [
                    .. Enumerable
                        .Range(0, samplerate)
                        .Select(index =>
                            (byte)(
                                (index * 1000 / samplerate) switch
                                {
                                    < 100 => 0,
                                    < 120 => 1,
                                    < 720 => 3,
                                    _ => 7,
                                }
                            )
                        ),
                ]
            );
            string[] raw = ["-i", samples, "-I", $"binary:numchannels=3:samplerate={samplerate}"];
            await OutsideTool.RunAsync("sigrok-cli", [.. raw, "-o", samples + ".sr"]);
            var (exitCode, output, errors) = await OutsideTool.RunAsync(
                "sigrok-cli",
                [.. viaSession ? ["-i", samples + ".sr"] : raw, "-O", format]
            );

            Assert.True(exitCode == 0, errors);
            AssertIntervals(Check(output, new("0", "VCC"), new("1", "Video"), new("2", "Backlight")));
        }
        finally
        {
            File.Delete(samples);
            File.Delete(samples + ".sr");
        }
    }

    private static CaptureReport Check(string text, params ChannelMapping[] map) =>
        CaptureFile.Check(Power, new MemoryStream(Encoding.UTF8.GetBytes(text)), "a", map);

    private static void AssertIntervals(CaptureReport report)
    {
        Assert.Equal(CaptureVerdict.Pass, report.Verdict);
        Assert.Equal(
            [("T2", 20), ("T5", 600)],
            report
                .Findings.Where(finding => finding.Count > 0)
                .Select(finding => (finding.Name, finding.Measured!.Value.TotalMilliseconds))
        );
    }
}
