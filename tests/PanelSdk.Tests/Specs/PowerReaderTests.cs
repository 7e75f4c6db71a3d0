using PanelSdk.Specs;
using static System.TimeSpan;

namespace PanelSdk.Tests;

public class PowerReaderTests
{
    private const string TwoFrames = "{ min: 2, unit: frames }";

    [Theory]
    [InlineData("{ max: 120, unit: ms }", 0, true)]
    [InlineData("{ below: 120 ms }", 0, true)]
    [InlineData("{ max: 2, unit: frames }", 0, true)]
    [InlineData("{ max: 120, unit: ms, by: host }", 0, false)]
    [InlineData("{ min: 0, max: 120, unit: ms }", 0, false)]
    [InlineData("{ max: 120, unit: ms, by: panel }", 120, false)]
    [InlineData("{ min: 5, typ: 60, max: 120, unit: ms, by: Sink }", 120, false)]
    public void A_wait_with_only_a_maximum_warns_until_it_says_who_takes_it(string delay, int milliseconds, bool warns)
    {
        var file = SpecFile.Parse(AnsweringPanel.Text.Replace(TwoFrames, delay), "p");

        Assert.Equal(warns ? ["PANEL112"] : [], file.Warnings.Select(warning => warning.Id));
        Assert.Equal(FromMilliseconds(milliseconds), new PanelDelays(file.Spec!.Power)["TSleep"]);
    }

    [Fact]
    public void No_built_in_panel_has_such_a_wait() =>
        Assert.All(Repository.BuiltInSpecs, path =>
            Assert.DoesNotContain(SpecFile.Read(path).Warnings, warning => warning.Id == "PANEL112")
        );

    [Theory]
    [InlineData(49, false)]
    [InlineData(50, true)]
    [InlineData(5000, true)]
    public void The_host_allows_the_panel_its_maximum_or_more(int milliseconds, bool isLegal) =>
        Assert.Equal(
            isLegal,
            PanelDelays.TryCreate(AnsweringPanel.Spec.Power, out _, out _, ("t7", FromMilliseconds(milliseconds)))
        );

    // A frame takes from 400 × 250 / 8 MHz = 12.5 ms to 500 × 300 / 5 MHz = 30 ms, and a line from 50 to 100 µs.
    [Theory]
    [InlineData(TwoFrames, "at least 60 ms", "at least 2 frames")]
    [InlineData("{ min: 1 frame, max: 10 }", "30 to 125 ms", "1 to 10 frames")]
    [InlineData("{ min: 1, max: 2, unit: frames, by: panel }", "12.5 to 60 ms", "1 to 2 frames")]
    [InlineData("{ min: 10, max: 100, unit: Th }", "1 to 5 ms", "10 to 100 lines")]
    [InlineData("{ above: 1000, unit: DCLK }", "more than 0.2 ms", "more than 1000 clocks")]
    public void A_count_becomes_a_time_that_is_safe_at_every_timing(string row, string time, string printed)
    {
        var delay = SpecAssert.Valid(AnsweringPanel.Text.Replace(TwoFrames, row)).Power.Delays[^1];

        Assert.Equal(
            ("TSleepMilliseconds", time, printed),
            (delay.Name, delay.ToString(), delay.PrintedCount!.ToString())
        );
        Assert.Contains($"The datasheet says {printed}. The time is ours, worked out to hold", delay.Note);
    }

    [Fact]
    public void A_count_without_a_value_gets_no_time_of_ours()
    {
        var text = AnsweringPanel.Text.Replace(TwoFrames, "{ min: TBD, unit: frames }");

        var delay = SpecAssert.Valid(text).Power.Delays[^1];

        Assert.Null(delay.Min);
        Assert.DoesNotContain("The time is ours", delay.Note ?? "");
    }

    [Theory]
    [InlineData("clock: { min: 2, typ: 3, max: 4, unit: MHz }", 100, "every legal timing")]
    [InlineData(
        "clock: { min: 2, typ: 3, max: 4, unit: MHz }, frame-rate: { min: 25, max: 35, unit: Hz }",
        80,
        "every legal timing"
    )]
    [InlineData("clock: { typ: 2.5, unit: MHz }", 80, "typical values")]
    public void The_slowest_mode_decides(string rates, int milliseconds, string basis)
    {
        var mode = $"modes:\n  Slow: {{ h-active: 320, v-active: 240, h-total: 400, v-total: 250, {rates} }}";
        var delay = SpecAssert.Valid(AnsweringPanel.Text.Replace("modes:", mode)).Power.Delays[^1];

        Assert.Equal(milliseconds, delay.Min);
        Assert.Contains(basis, delay.Note);
    }

    [Fact]
    public void Counts_without_a_mode_give_one_error() =>
        SpecAssert.Marked(
            SpecAssert.Header
                + """
                power:
                  delays:
                    T1: { min: 2, unit: frames } # PANEL103 Add the panel's timing under 'modes'
                    T2: { min: 9 lines }
                  rules: [T1 <= T2]
                """
        );

    [Theory]
    [InlineData(TwoFrames, "2 frames", "the slowest needs 60 ms, and the fastest allows 25 ms")]
    [InlineData(TwoFrames, "{ min: 99999999999, unit: frames }", "from 0 to 24 h")]
    [InlineData(TwoFrames, "{ min: 2, unit: ms, by: panel }", "Add 'max'")]
    [InlineData("by: panel", "by: pannel", "Did you mean 'panel'?")]
    [InlineData("max: 200, unit: ms", "min: 200, unit: ms", "which has none")]
    [InlineData("max: 200, unit: ms", "max: 200, unit: ms, by: host", "Write 'by: panel'")]
    [InlineData(", wait: t3", "", "needs one delay under 'wait'")]
    [InlineData("await: HPD on", "awiat: HPD on", "Did you mean 'await'?")]
    [InlineData("await: HPD on", "set: VCC on, await: HPD on", "Make it two steps")]
    [InlineData("await: HPD on, wait: t3", "set: HPD on", "write 'await: HPD on'")]
    [InlineData("Video off,", "Video off, HPD off,", "Only one end can drive it")]
    [InlineData("[0x21]", "[21, 22]", "as in '0x21' or '21h'")]
    [InlineData("[0x21]", "[0x100]", "is not a byte")]
    [InlineData("[0x21]", "[]", "1 to 1024 bytes")]
    [InlineData("since send 0x11", "since send 0x12", "which no step sends")]
    public void One_mistake_gives_one_error(string old, string faulty, string part)
    {
        Assert.Contains(old, AnsweringPanel.Text);
        var file = SpecFile.Parse(AnsweringPanel.Text.Replace(old, faulty), "p");
        Assert.Contains(part, Assert.Single(file.Errors).Message);
    }
}
