using PanelSdk.Panels;
using Fhd60 = PanelSdk.Panels.V500HJ1_PE8.Fhd60;

namespace PanelSdk.Tests;

public class TimingTests
{
    [Fact]
    public void The_derived_values_follow_from_the_datasheet()
    {
        PanelTiming timing = new Fhd60.Timing(60, 1100, 1125);

        Assert.Equal((74_250_000d, 148_500_000d, 67_500d), (timing.ClockHz, timing.PixelClockHz, timing.LineRateHz));
        Assert.Equal((140, 45, 2200), (timing.HBlankClocks, timing.VBlankLines, timing.HTotalPixels));
        Assert.Equal(519_750_000, timing.LinkBitRateBps);
        Assert.Equal(2_970_000_000, S850DJJ_D02.Uhd60.Timing.Typical.LinkBitRateBps);
    }

    [Fact]
    public void Every_way_to_make_one_timing_gives_equal_values()
    {
        var timing = new Fhd60.Timing(60, 1100, 1125);

        Assert.All(
            [
                Fhd60.Timing.Typical,
                default,
                Fhd60.Timing.FromClock(74_250_000, 1100, 1125),
                timing.With(vTotalLines: 1200).With(vTotalLines: 1125),
            ],
            other => Assert.Equal((timing, timing.GetHashCode()), (other, other.GetHashCode()))
        );
        Assert.NotEqual(timing, timing.With(frameRateHz: 59.94));
        Assert.Equal(Fhd60.Spec.Create(60, 1100, 1125), timing.ToPanelTiming());
    }

    [Fact]
    public void A_decimal_frame_rate_means_its_digits()
    {
        Assert.Equal(74_175_750, new Fhd60.Timing(59.94, 1100, 1125).ClockHz);
        Assert.Equal(59.94, Fhd60.Timing.FromClock(74_175_750, 1100, 1125).FrameRateHz);
        Assert.Equal(59.94, Fhd60.Timing.FromClock(74_309_176.44, 1101, 1126).FrameRateHz);
    }

    [Fact]
    public void A_timing_on_the_clock_limit_can_be_made_again_from_its_frame_rate()
    {
        for (var lines = 1160; lines < 1270; lines++)
        {
            var timing = Fhd60.Timing.FromClock(80_000_000, 1100, lines);
            Assert.Equal(80_000_000, new Fhd60.Timing(timing.FrameRateHz, 1100, lines).ClockHz);
        }
    }

    [Theory]
    [InlineData(double.NaN, 1100, 1125, "frameRateHz")]
    [InlineData(double.PositiveInfinity, 1100, 1125, "frameRateHz")]
    [InlineData(double.NegativeInfinity, 1100, 1125, "frameRateHz")]
    [InlineData(double.MaxValue, 1100, 1125, "frameRateHz")]
    [InlineData(0, 1100, 1125, "frameRateHz")]
    [InlineData(60, int.MaxValue, int.MaxValue, "hTotalClocks")]
    [InlineData(60, 1100, int.MinValue, "vTotalLines")]
    [InlineData(60, 0, 0, "hTotalClocks")]
    [InlineData(60, -1100, -1125, "hTotalClocks")]
    [InlineData(60, 1300, 1400, null)]
    public void An_illegal_timing_is_refused_with_its_cause(
        double frameRateHz,
        int hTotal,
        int vTotal,
        string? parameter
    )
    {
        Assert.False(Fhd60.Timing.TryCreate(frameRateHz, hTotal, vTotal, out _, out var violations));
        Assert.Equal(parameter, violations[0].Parameter);
        Assert.Contains("Nearest legal: ", violations[0].Message);
        Assert.Equal(
            parameter,
            Assert.Throws<ArgumentOutOfRangeException>(() => new Fhd60.Timing(frameRateHz, hTotal, vTotal)).ParamName
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => Fhd60.Timing.Typical.With(frameRateHz, hTotal, vTotal));
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            Fhd60.Timing.FromClock(frameRateHz * hTotal * vTotal, hTotal, vTotal)
        );
    }

    [Fact]
    public void A_message_gives_the_value_the_limit_the_section_and_the_nearest_legal_timing()
    {
        Fhd60.Timing.TryCreate(60, 1300, 1400, out _, out var violations);

        // 80 MHz / 60 Hz / 1031 clocks is 1293.2 lines.
        Assert.Equal(
            "60 Hz × 1300 clocks × 1400 lines needs 109.2 MHz; V500HJ1-PE8 Fhd60 allows 60 to 80 MHz (section 6.1). Nearest legal: 60 Hz × 1031 clocks × 1293 lines.",
            Assert.Single(violations).Message
        );
    }

    [Fact]
    public void A_clock_just_past_its_limit_is_not_rounded_onto_it()
    {
        Fhd60.Timing.TryCreate(58.181819, 1100, 1250, out _, out var violations);

        Assert.Contains("needs 80.000001 MHz", Assert.Single(violations).Message);
    }

    [Fact]
    public void The_24_Hz_mode_has_a_legal_typical_timing_and_its_clock_error_names_the_erratum()
    {
        // 70 MHz / 24 Hz / 1200 clocks is 2430.6 lines.
        Assert.Equal(new V420DK1_KS1.Uhd24.Timing(24, 1200, 2431), V420DK1_KS1.Uhd24.Timing.Typical);
        V420DK1_KS1.Uhd24.Timing.TryCreate(24, 1100, 2250, out _, out var violations);
        Assert.Matches("needs 59.4 MHz.*Erratum", Assert.Single(violations).Message);
    }

    [Fact]
    public void A_legal_timing_is_checked_without_allocating()
    {
        Assert.True(Fhd60.Timing.TryCreate(60, 1100, 1125, out _, out _));
        var before = GC.GetAllocatedBytesForCurrentThread();
        var legal = Fhd60.Timing.TryCreate(59.94, 1101, 1126, out _, out var violations);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.True(legal);
        Assert.Empty(violations);
    }
}
