using Microsoft.CodeAnalysis.CSharp;
using PanelSdk.Tests.Generators;

namespace PanelSdk.Tests;

public class DimmingTests
{
    private static readonly SpecText InKilohertzAndRatio = new(FeatureSpecs.Header + FeatureSpecs.Dimming);

    [Fact]
    public Task Frequency_and_duty_are_checked_in_hertz_and_percent() =>
        Analysis.Expect(
            """
            _ = new S850DJJ_D02.Dimming(150, 97);
            _ = new S850DJJ_D02.Dimming(170, 100);
            _ = new S850DJJ_D02.Dimming({|PANEL001:200|}, 50);
            _ = new S850DJJ_D02.Dimming(160, {|PANEL001:4|});
            _ = new S850DJJ_D02.Dimming(160, {|PANEL001:98|});
            S850DJJ_D02.Dimming.TryCreate(200, 98, out _, out _);
            _ = new P1.Dimming(100, 57);
            _ = new P1.Dimming(20_000, 90);
            _ = new P1.Dimming({|PANEL001:20|}, 50);
            _ = new P1.Dimming(1000, {|PANEL001:7|});
            _ = new P1.Dimming(1000, {|PANEL001:58|});
            """,
            InKilohertzAndRatio
        );

    [Fact]
    public void The_CSharp7_form_runs()
    {
        var dimming = new TestProject("", InKilohertzAndRatio) { Language = LanguageVersion.CSharp7_3 }
            .Load()
            .GetType("Rig.P1+Dimming")!;
        Assert.Equal("100% at 1000 Hz", dimming.GetProperty("Default")!.GetValue(null)!.ToString());
        Assert.Equal(Activator.CreateInstance(dimming, 200.0, 50.0), Activator.CreateInstance(dimming, 200.0, 50.0));
    }
}
