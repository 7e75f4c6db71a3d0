using PanelSdk.Panels;

namespace PanelSdk.Tests.Catalog;

/// <summary>Expected values come from the datasheets' power figures, read apart from the spec files.</summary>
public class CatalogPowerTests
{
    [Theory]
    [InlineData("AT070TN92", "power-on", "DVDD VGL AVDD VGH Video Backlight")]
    [InlineData("AT070TN92", "power-off", "Backlight Video VGH AVDD VGL DVDD")]
    [InlineData("N116BGE-EA2", "power-on", "VCCS HPD LED_VCCS Video LED_PWM LED_EN")]
    [InlineData("N116BGE-EA2", "power-off", "LED_EN LED_PWM Video LED_VCCS VCCS")]
    [InlineData("N156HGE-LG1", "power-on", "VCCS Video LED_VCCS LED_PWM LED_EN")]
    [InlineData("N156HGE-LG1", "power-off", "LED_EN LED_PWM LED_VCCS Video VCCS")]
    public void StepsAreInTheFiguresOrder(string model, string sequence, string signals)
    {
        var steps = PanelCatalog.Find(model)!.Power.Sequences.Single(known => known.Name == sequence).Steps;

        Assert.Equal(signals, string.Join(' ', steps.Select(step => step.Edge.Signal)));
    }

    [Theory]
    [InlineData("N116BGE-EA2", "t3", "VCCS on", "HPD on")]
    [InlineData("N116BGE-EA2", "t8", "Video on", "LED_EN on")]
    [InlineData("N116BGE-EA2", "t9", "LED_EN off", "Video off")]
    [InlineData("N116BGE-EA2", "t10", "Video off", "VCCS off")]
    [InlineData("N116BGE-EA2", "t12", "VCCS off", "VCCS on")]
    [InlineData("N116BGE-EA2", "tC", "LED_VCCS on", "LED_PWM on")]
    [InlineData("N116BGE-EA2", "tD", "LED_PWM off", "LED_VCCS off")]
    [InlineData("N116BGE-EA2", "tE", "LED_PWM on", "LED_EN on")]
    [InlineData("N116BGE-EA2", "tF", "LED_EN off", "LED_PWM off")]
    [InlineData("N156HGE-LG1", "t2", "VCCS on", "Video on")]
    [InlineData("N156HGE-LG1", "t3", "Video off", "VCCS off")]
    [InlineData("N156HGE-LG1", "t4", "VCCS off", "VCCS on")]
    [InlineData("N156HGE-LG1", "t5", "Video on", "LED_EN on")]
    [InlineData("N156HGE-LG1", "t6", "LED_EN off", "Video off")]
    [InlineData("N156HGE-LG1", "tC", "LED_VCCS on", "LED_PWM on")]
    [InlineData("N156HGE-LG1", "tD", "LED_PWM off", "LED_VCCS off")]
    [InlineData("N156HGE-LG1", "tE", "LED_PWM on", "LED_EN on")]
    [InlineData("N156HGE-LG1", "tF", "LED_EN off", "LED_PWM off")]
    public void DelaySpansTheFiguresEdges(string model, string delay, string since, string until) =>
        Assert.Contains(delay, DelaysBetween(PanelCatalog.Find(model)!, since, until));

    [Theory]
    [InlineData("DVDD on", "VGL on", 20)]
    [InlineData("VGL on", "AVDD on", 5)]
    [InlineData("VGL on", "VGH on", 10)]
    [InlineData("VGH on", "Video on", 10)]
    [InlineData("Video off", "VGH off", 10)]
    [InlineData("VGH off", "VGL off", 10)]
    [InlineData("AVDD off", "VGL off", 5)]
    [InlineData("VGL off", "DVDD off", 20)]
    public void RgbSuppliesWaitLongerThanTheFigureSays(string since, string until, int milliseconds)
    {
        var key = Assert.Single(DelaysBetween(AT070TN92.Spec, since, until));
        var delay = AT070TN92.Power.Spec.Delays.Single(delay => delay.Key == key);

        Assert.Equal((milliseconds, true, null), (delay.Min, delay.MinIsExclusive, delay.Max));
    }

    [Theory]
    [InlineData("AT070TN92", "DVDD on TPOR")]
    [InlineData("N116BGE-EA2", "VCCS on t1, LED_VCCS on tA, LED_VCCS off tB, VCCS off t11")]
    [InlineData("N156HGE-LG1", "VCCS on t1, LED_VCCS on tA, LED_VCCS off tB, VCCS off t7")]
    public void SuppliesHaveTheFiguresRamps(string model, string ramps)
    {
        var ramped = StepsOf(PanelCatalog.Find(model)!).Where(step => step.Ramp is not null);

        Assert.Equal(ramps, string.Join(", ", ramped.Select(step => $"{step.Edge} {step.Ramp}")));
    }

    [Fact]
    public void EdpPanelTakesTheSinksDelaysAndDrivesHpd()
    {
        var panel = N116BGE_EA2.Spec;

        Assert.Equal(
            ["t2", "t3", "t7"],
            panel.Power.Delays.Where(delay => delay.TakenBy == DelayTaker.Panel).Select(delay => delay.Key)
        );
        Assert.Equal("HPD on", Assert.Single(StepsOf(panel), step => step.IsAwaited).Edge.ToString());
    }

    private static IEnumerable<StepSpec> StepsOf(PanelSpec panel) =>
        panel.Power.Sequences.SelectMany(sequence => sequence.Steps);

    private static IEnumerable<string> DelaysBetween(PanelSpec panel, string since, string until) =>
        StepsOf(panel)
            .Single(step => step.Edge.ToString() == until)
            .Waits.Where(wait => wait.Since.ToString() == since)
            .Select(wait => wait.Delay);
}
