using PanelSdk.Panels;
using static PanelSdk.PowerMoment;

namespace PanelSdk.Tests;

public sealed class DelayCheckTests
{
    private static readonly PowerSpec Power = ExportBench
        .Parse(
            ExampleSpecs.Acme
                + """

                power:
                  delays:
                    T1: { min: 1, max: 10, unit: ms }
                    T2: { min: 20, max: 50, unit: ms }
                    T3: { max: 200, unit: ms, by: panel }
                    T4: { min: 1, unit: s }
                    T5: { min: 100, unit: ms }
                  signals: { VDD: Supply, Video: Link, Backlight: Lamp }
                  sequences:
                    power-on:
                      steps:
                        - { set: VDD on, wait: T4 since VDD off, ramp: T1 }
                        - { set: Video on, wait: T2 }
                        - { set: Backlight on, wait: T3 }
                    power-off:
                      steps: [Backlight off, { set: Video off, wait: T5 (assumed) }, VDD off]
                """
        )
        .Power;

    [Theory]
    [InlineData(SupplyOn, VideoOn, 30, 51, PanelVerdict.Pass)]
    [InlineData(SupplyOn, VideoOn, 29, 29, PanelVerdict.NotJudged)]
    [InlineData(SupplyOn, VideoOn, 20, 20, PanelVerdict.Fail)]
    [InlineData(SupplyOn, VideoOn, 0, 40, PanelVerdict.NotJudged)]
    [InlineData(SupplyOn, VideoOn, 61, 90, PanelVerdict.Fail)]
    [InlineData(SupplyOn, VideoOn, 40, null, PanelVerdict.NotJudged)]
    [InlineData(SupplyOn, VideoOn, 61, null, PanelVerdict.Fail)]
    [InlineData(VideoOn, BacklightOn, 500, 500, PanelVerdict.Pass)]
    [InlineData(VideoOn, BacklightOn, 199, 199, PanelVerdict.Fail)]
    [InlineData(BacklightOff, VideoOff, 100, 100, PanelVerdict.Pass)]
    [InlineData(BacklightOff, VideoOff, 99, 99, PanelVerdict.NotJudged)]
    [InlineData(VideoOff, SupplyOff, 5, 5, PanelVerdict.NotJudged)]
    [InlineData(VideoOff, SupplyOff, -5, -5, PanelVerdict.Fail)]
    [InlineData(SupplyOff, SupplyOn, 1000, null, PanelVerdict.Pass)]
    [InlineData(SupplyOff, SupplyOn, 999, null, PanelVerdict.Fail)]
    public void Judges_a_delay(PowerMoment from, PowerMoment to, int least, int? most, PanelVerdict verdict)
    {
        var findings = DelayCheck.Run([new(from, to, new(least, null, most))], Power);

        Assert.Equal(verdict, findings.First().Verdict);
    }

    [Fact]
    public void One_finding_names_the_delays_that_the_source_does_not_state()
    {
        var findings = DelayCheck.Run([new(SupplyOn, VideoOn, SourceRange.Only(40))], Power).ToList();

        Assert.Equal([PanelVerdict.Pass, PanelVerdict.NotJudged], findings.Select(found => found.Verdict));
        Assert.StartsWith("The time from supply on to video on is 40 ms; T2 is 20 to 50 ms", findings[0].Message);
        Assert.EndsWith(": T1, T3, T4, T5.", findings[1].Message);
    }

    // This panel's backlight has a supply, a dimming signal and an enable. T5 and T6 speak of the enable.
    [Theory]
    [InlineData(VideoOn, BacklightOn, 1499, "T5 is at least")]
    [InlineData(BacklightOff, VideoOff, 99, "T6 is at least")]
    public void A_backlight_of_several_signals_is_judged_by_its_light(
        PowerMoment from,
        PowerMoment to,
        int milliseconds,
        string rule
    )
    {
        var finding = DelayCheck.Run([new(from, to, SourceRange.Only(milliseconds))], V420DK1_KS1.Spec.Power).First();

        Assert.Equal(PanelVerdict.Fail, finding.Verdict);
        Assert.Contains(rule, finding.Message);
    }

    [Fact]
    public void A_spec_without_sequences_judges_nothing()
    {
        var findings = DelayCheck.Run([new(SupplyOn, VideoOn, SourceRange.Only(40))], ExportBench.Acme.Power);

        Assert.Equal(PanelVerdict.NotJudged, Assert.Single(findings).Verdict);
    }
}
