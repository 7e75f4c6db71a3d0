using PanelSdk.Panels;

namespace PanelSdk.Tests;

public class LimitJudgementTests
{
    // Section 3.1 of the sheet: 10.8 to 13.2 V.
    private static readonly Limit Vcc = V500HJ1_PE8.Electrical.VccVolts.Limit;

    [Fact]
    public void A_pass_has_its_margin_unit_section_and_message()
    {
        var judgement = Vcc.Judge(12.9);

        Assert.Equal(
            (PanelVerdict.Pass, 12.9, 0.3, PanelUnit.Volts, "3.1", Vcc),
            (judgement.Verdict, judgement.Value, judgement.Margin, judgement.Unit, judgement.Section, judgement.Limit)
        );
        Assert.Equal(
            "Pass: 12.9 V is within the limit by 0.3 V; the datasheet allows 10.8 to 13.2 V for VccVolts (section 3.1). Condition: 25 ± 2 °C.",
            judgement.ToString()
        );
    }

    [Theory]
    [InlineData(10.7, PanelVerdict.Fail, -0.1, "10.7 V is below 10.8 V by 0.1 V; ")]
    [InlineData(10.8, PanelVerdict.Pass, 0, "10.8 V is on the limit; ")]
    [InlineData(11, PanelVerdict.Pass, 0.2, "11 V is within the limit by 0.2 V; ")]
    [InlineData(13.2, PanelVerdict.Pass, 0, "13.2 V is on the limit; ")]
    [InlineData(13.4, PanelVerdict.Fail, -0.2, "13.4 V is above 13.2 V by 0.2 V; ")]
    public void The_margin_is_to_the_nearer_bound(double volts, PanelVerdict verdict, double margin, string start)
    {
        var judgement = Vcc.Judge(volts);

        Assert.Equal((verdict, margin), (judgement.Verdict, judgement.Margin));
        Assert.StartsWith(start + "the datasheet allows 10.8 to 13.2 V for VccVolts (section 3.1).", judgement.Message);
    }

    [Theory]
    [InlineData(10, PanelVerdict.Pass, 5)]
    [InlineData(96, PanelVerdict.Pass, 1)]
    [InlineData(97, PanelVerdict.Pass, 0)]
    [InlineData(98, PanelVerdict.Fail, -1)]
    [InlineData(99.5, PanelVerdict.Fail, -0.5)]
    [InlineData(100, PanelVerdict.Pass, 0)]
    [InlineData(104, PanelVerdict.Fail, -4)]
    public void The_edges_of_a_forbidden_band_count_as_bounds(double percent, PanelVerdict verdict, double margin)
    {
        var duty = new Limit("DutyPercent", "duty", PanelUnit.Percent, Min: 5, Max: 100, Forbidden: new(97, 100));
        var judgement = duty.Judge(percent);

        Assert.Equal((verdict, margin), (judgement.Verdict, judgement.Margin));
    }

    [Fact]
    public void A_forbidden_band_alone_is_judged()
    {
        var duty = new Limit("DutyPercent", "duty", PanelUnit.Percent, Typ: 50, Forbidden: new(97, 100));

        Assert.Equal(PanelVerdict.Fail, duty.Judge(98).Verdict);
        Assert.Equal(PanelVerdict.Pass, duty.Judge(90).Verdict);
        Assert.EndsWith("so only the forbidden band was compared.", duty.Judge(90).Message);
    }

    [Fact]
    public void An_exclusive_bound_fails_with_no_margin()
    {
        var judgement = V500HJ1_PE8.Optical.TestAmbientLightLux.Limit.Judge(2);

        Assert.Equal((PanelVerdict.Fail, 0), (judgement.Verdict, judgement.Margin));
        Assert.StartsWith("2 lx is on a bound that is itself illegal; ", judgement.Message);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(5000)]
    public void A_typical_value_alone_judges_nothing(double ohms)
    {
        var judgement = V500HJ1_PE8.Electrical.TerminationOhms.Limit.Judge(ohms);

        Assert.Equal((PanelVerdict.NotJudged, null), (judgement.Verdict, judgement.Margin));
        Assert.StartsWith(
            $"Not judged: {ohms} Ω was not compared; the datasheet gives only a typical value, 100 Ω, for TerminationOhms (section 3.1).",
            judgement.ToString()
        );
    }

    [Fact]
    public void A_pass_names_the_side_that_was_not_compared()
    {
        var inrush = V500HJ1_PE8.Electrical.RushCurrentAmps.Limit.Judge(1.5);
        var offTime = new Limit("OffSeconds", "off", PanelUnit.Seconds, Min: 1).Judge(3);

        Assert.Equal((PanelVerdict.Pass, 0.5), (inrush.Verdict, inrush.Margin));
        Assert.Contains("no minimum, so the lower side was not compared.", inrush.Message);
        Assert.Contains("no maximum, so the upper side was not compared.", offTime.Message);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void What_is_no_finite_number_fails_every_limit(double reading)
    {
        LimitJudgement[] judgements =
        [
            Vcc.Judge(reading),
            Vcc.Judge(reading, PanelUnit.Millivolts),
            V500HJ1_PE8.Electrical.TerminationOhms.Limit.Judge(reading),
        ];

        Assert.All(judgements, judgement =>
            Assert.Equal((PanelVerdict.Fail, null), (judgement.Verdict, judgement.Margin))
        );
        Assert.All(judgements, judgement => Assert.Contains("is not a finite number", judgement.Message));
    }

    [Theory]
    [InlineData(9.9e37)]
    [InlineData(9e14)]
    public void A_value_too_large_for_a_decimal_still_fails(double hours)
    {
        var skew = new Limit("SkewPicoseconds", "skew", PanelUnit.Picoseconds, Max: 400);

        Assert.Equal(PanelVerdict.Fail, skew.Judge(hours, PanelUnit.Hours).Verdict);
    }

    [Theory]
    [InlineData(10_800, 10.8, PanelVerdict.Pass)]
    [InlineData(13_200, 13.2, PanelVerdict.Pass)]
    [InlineData(13_201, 13.201, PanelVerdict.Fail)]
    public void Another_unit_is_converted_exactly(double millivolts, double volts, PanelVerdict verdict)
    {
        var judgement = Vcc.Judge(millivolts, PanelUnit.Millivolts);

        Assert.Equal((verdict, volts, PanelUnit.Volts), (judgement.Verdict, judgement.Value, judgement.Unit));
    }

    [Theory]
    [InlineData(4_999, PanelVerdict.Fail, -0.0001)]
    [InlineData(5_000, PanelVerdict.Pass, 0)]
    [InlineData(100_001, PanelVerdict.Fail, -0.0001)]
    public void A_time_is_judged_to_the_tick(long ticks, PanelVerdict verdict, double marginMs)
    {
        var rise = new Limit("RiseMilliseconds", "rise", PanelUnit.Milliseconds, Min: 0.5m, Max: 10);
        var judgement = rise.Judge(TimeSpan.FromTicks(ticks));

        Assert.Equal((verdict, marginMs), (judgement.Verdict, judgement.Margin));
    }

    [Fact]
    public void A_unit_of_another_kind_is_refused()
    {
        var current = Assert.Throws<ArgumentException>("unit", () => Vcc.Judge(1, PanelUnit.Amps));

        Assert.StartsWith("VccVolts is a voltage, and the value is a current.", current.Message);
        Assert.Throws<ArgumentException>("time", () => Vcc.Judge(TimeSpan.Zero));
    }

    [Fact]
    public void A_note_on_the_limit_is_in_every_message()
    {
        var noted = Vcc with { Note = "Erratum: a slip." };
        LimitJudgement[] judgements =
        [
            noted.Judge(12),
            noted.Judge(20),
            (noted with { Min = null, Max = null }).Judge(12),
        ];

        Assert.All(judgements, judgement => Assert.Contains("Erratum: a slip.", judgement.Message));
    }

    [Fact]
    public void On_every_built_in_limit_a_fail_is_what_Allows_refuses_and_the_margin_has_its_sign()
    {
        var limits = PanelCatalog.All.SelectMany(panel => panel.Tables).SelectMany(table => table.Limits);
        foreach (var limit in limits)
        {
            decimal?[] marks = [limit.Min, limit.Typ, limit.Max, limit.Forbidden?.Above, limit.Forbidden?.Below];
            var near = marks.OfType<decimal>().SelectMany(mark => new[] { mark - 0.001m, mark, mark + 0.001m });
            foreach (var value in near.Select(Numbers.ToDouble))
            {
                var judgement = limit.Judge(value);

                Assert.Equal(!limit.Allows(value), judgement.Verdict == PanelVerdict.Fail);
                Assert.False(limit.Allows(value) ? judgement.Margin < 0 : judgement.Margin > 0, judgement.Message);
            }
        }
    }
}
