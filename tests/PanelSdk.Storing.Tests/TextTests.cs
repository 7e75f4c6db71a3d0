using System.Globalization;

namespace PanelSdk.Storing.Tests;

public class TextTests
{
    [Theory]
    [InlineData("")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void Parse_gives_back_what_ToString_wrote(string culture)
    {
        CultureInfo.CurrentCulture = new(culture);
        Assert.All(Samples.All, value => AssertParses((dynamic)value));
    }

    [Fact]
    public void Any_legal_timing_comes_back_to_the_last_bit()
    {
        var random = new Random(11);
        var timings = new List<Timing>();
        for (var round = 0; round < 3000; round++)
        {
            var (clocks, lines) = (random.Next(1080, 1120), random.Next(1100, 1130));
            var rate = Math.Round(58 + (random.NextDouble() * 4), random.Next(0, 16));
            var clockHz = Math.Round(73 + random.NextDouble(), random.Next(0, 10)) * 1e6;
            timings.AddRange([new(rate, clocks, lines), Timing.FromClock(clockHz, clocks, lines)]);
        }

        Assert.All(timings, AssertParses);
    }

    [Fact]
    public void A_timing_is_as_short_as_it_can_be()
    {
        Assert.Equal("60 Hz × 1100 clocks × 1125 lines at 74.25 MHz", Timing.Typical.ToString());
        Assert.Equal("59.94 Hz × 1120 clocks × 1130 lines at 75.8601 MHz", Samples.Timing.ToString());
        Assert.Equal(
            "63.6395 Hz × 1020 clocks × 513 lines at 33.3 MHz, porches 150/30/40 and 20/3/10",
            Samples.PorchTiming.ToString()
        );
    }

    [Fact]
    public void A_person_may_type_less()
    {
        Assert.Equal(Samples.Timing, Timing.Parse("59.94hz x 1120 clocks x 1130 lines"));
        Assert.Equal(Samples.Delays, Delays.Parse("ton 0.4505 s"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("59,94 Hz × 1100 clocks × 1125 lines")]
    [InlineData("59 Hz × 1100 clocks × 1125 lines at 74.25 MHz")]
    [InlineData("60 Hz × 1100 clocks × 1125 lines at 1e999 MHz")]
    [InlineData("60 Hz × 99999999999 clocks × 1125 lines")]
    [InlineData("60 Hz × 1100 clocks × 1125 lines, porches 1/2/3 and 4/5/6")]
    [InlineData("Tonn 400 ms")]
    [InlineData("Ton 400")]
    [InlineData("Ton 400 ms, Ton 500 ms")]
    [InlineData("Ton 1e19 s")]
    [InlineData("50 at 160")]
    public void Other_text_is_refused(string text)
    {
        Assert.Throws<FormatException>(() => Timing.Parse(text));
        Assert.Throws<FormatException>(() => Delays.Parse(text));
        Assert.Throws<FormatException>(() => Dimming.Parse(text));
        Assert.False(Timing.TryParse(text, out _));
    }

    [Fact]
    public void An_illegal_value_gives_the_usual_message()
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>(() => Timing.Parse("63 Hz × 1300 clocks × 1400 lines"));
        Assert.Contains(Samples.IllegalTimingMessage, error.Message);
        Assert.False(Timing.TryParse("60 Hz × 0 clocks × 0 lines at 1 MHz", out _));
        Assert.False(Dimming.TryParse("98% at 160 Hz", out _));
        Assert.False(Delays.TryParse("Ton 1 ms", out _));
        Assert.False(Delays.TryParse(null, out _));
    }

    private static void AssertParses<T>(T value)
        where T : IParsable<T>
    {
        Assert.Equal(value, T.Parse(value.ToString()!, CultureInfo.CurrentCulture));
        Assert.True(T.TryParse(value.ToString(), null, out var parsed));
        Assert.Equal(value, parsed);
    }
}
