using PanelSdk.Specs;

namespace PanelSdk.Tests;

public class JudgeByNameTests
{
    // The values are made up.
    private const string Text = """
        format: 1
        model: P1
        absolute-maximum:
          section: "2"
          vcc: { min: -300, max: 13500, unit: mV, symbol: VDD }
          logic-input: { min: -0.3, max: 3.6, unit: V }
          logic-high: { max: 3.6, unit: V }
          bias: { max: 20, unit: V }
          humidity: { max: 90, unit: "%RH" }
        storage:
          humidity: { min: 40, max: 60, unit: "%RH" }
        electrical:
          section: "3"
          vcc: { min: 10.8, typ: 12, max: 13.2, unit: V, symbol: VDD }
          logic-high: { min: 2.7, unit: V }
          bias: { typ: 15, unit: V }
          white-power: { max: 5, unit: W, symbol: PT }
          black-power: { max: 4, unit: W, symbol: PT }
        modes:
          Slow: { h-active: 8, v-active: 8, clock: { min: 1, max: 2, unit: MHz }, h-total: 10, v-total: 10 }
          Fast: { h-active: 8, v-active: 8, clock: { min: 3, max: 4, unit: MHz }, h-total: 10, v-total: 10 }
        power:
          delays:
            T2: { min: 20, max: 50, unit: ms }
            T7: { min: 0, unit: ms }
          rules: [T7 <= T2]
        """;

    private static readonly PanelSpec Panel = SpecFile.Parse(Text, "P1.panel.yaml").Spec!;

    [Theory]
    [InlineData("vcc")]
    [InlineData(" VCC ")]
    [InlineData("VccVolts")]
    [InlineData("VDD")]
    [InlineData("electrical.vcc")]
    [InlineData("Electrical.VccVolts")]
    public void The_operating_limit_goes_before_the_rating(string name) =>
        Assert.Equal(
            "Fail: 13.4 V is above 13.2 V by 0.2 V; P1 allows 10.8 to 13.2 V for VccVolts (section 3).",
            Panel.Judge(name, 13.4, PanelUnit.Volts).ToString()
        );

    [Theory]
    [InlineData("absolute-maximum.vcc")]
    [InlineData("AbsoluteMaximum.VccMillivolts")]
    [InlineData("logic_input")]
    public void A_pass_by_a_rating_says_that_it_is_no_operating_limit(string name)
    {
        var judgement = Panel.Judge(name, 3, PanelUnit.Volts);

        Assert.Equal(PanelVerdict.Pass, judgement.Verdict);
        Assert.Contains("the absolute maximum rating of P1 allows", judgement.Message);
        Assert.EndsWith("This is an absolute maximum rating, not an operating limit.", judgement.Message);
    }

    [Fact]
    public void A_fail_past_the_rating_too_says_so()
    {
        var judgement = Panel.Judge("vcc", 14, PanelUnit.Volts);

        Assert.Equal((PanelVerdict.Fail, -0.8), (judgement.Verdict, judgement.Margin));
        Assert.EndsWith("also outside the absolute maximum rating, -300 to 13500 mV (section 2).", judgement.Message);
        Assert.DoesNotContain("rating", Panel.Judge("vcc", double.NaN, PanelUnit.Volts).Message);
    }

    [Theory]
    [InlineData("logic-high", 3.3, PanelVerdict.Pass, "3")]
    [InlineData("logic-high", 5, PanelVerdict.Fail, "2")]
    [InlineData("bias", 16, PanelVerdict.NotJudged, "3")]
    [InlineData("bias", 21, PanelVerdict.Fail, "2")]
    public void The_rating_fails_what_an_open_limit_lets_by(
        string name,
        double volts,
        PanelVerdict verdict,
        string section
    )
    {
        var judgement = Panel.Judge(name, volts, PanelUnit.Volts);

        Assert.Equal((verdict, section), (judgement.Verdict, judgement.Section));
    }

    [Theory]
    [InlineData("humidity", "absolute-maximum.humidity, storage.humidity")]
    [InlineData("PT", "electrical.white-power, electrical.black-power")]
    [InlineData("clock", "modes.Slow.clock, modes.Fast.clock")]
    public void A_name_of_several_limits_is_never_guessed(string typed, string choices) =>
        Assert.Contains(
            $"Write one of these: {choices}.",
            Assert.Throws<ArgumentException>("name", () => Panel.FindLimit(typed)).Message
        );

    [Fact]
    public void An_unknown_name_is_refused_with_the_closest()
    {
        var error = Assert.Throws<ArgumentException>("name", () => Panel.Judge("vcx", 12, PanelUnit.Volts));

        Assert.StartsWith("P1 has no limit 'vcx'. Did you mean 'vcc'?", error.Message);
        Assert.Null(Panel.FindLimit("vcx"));
    }

    [Fact]
    public void A_limit_of_a_mode_speaks_only_for_its_own_value() =>
        Assert.Equal(
            "3.5 MHz is within the limit by 500 kHz; P1 Fast allows 3 to 4 MHz for ClockHz. Only this value was compared, not the timing as a whole.",
            Panel.Judge("Fast.clock", 3.5, PanelUnit.Megahertz).Message
        );

    [Theory]
    [InlineData("T2")]
    [InlineData("power.t2")]
    [InlineData("power.delays.T2")]
    public void A_delay_takes_a_time(string name)
    {
        var judgement = Panel.Judge(name, TimeSpan.FromMilliseconds(45));

        Assert.Equal(
            (PanelVerdict.Pass, 5, PanelUnit.Milliseconds),
            (judgement.Verdict, judgement.Margin, judgement.Unit)
        );
        Assert.EndsWith("The rules that tie delays to each other were not compared.", judgement.Message);
    }

    [Fact]
    public void Every_built_in_limit_is_found_by_its_place_and_key()
    {
        foreach (var panel in PanelCatalog.All)
        {
            var places = panel
                .Tables.Select(table => (Name: table.Kind.ToString(), Limits: table.Limits.AsEnumerable()))
                .Concat(panel.Modes.Select(mode => (mode.Name, mode.Limits)))
                .Append((Name: "power", Limits: panel.Power.Delays));
            foreach (var (place, limits) in places)
            {
                Assert.All(limits, limit => Assert.Same(limit, panel.FindLimit($"{place}.{limit.Key}")));
            }
        }
    }
}
