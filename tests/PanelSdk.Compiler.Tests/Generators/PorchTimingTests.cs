using Microsoft.CodeAnalysis.CSharp;

namespace PanelSdk.Tests.Generators;

/// <summary>Runs the code of a mode whose sheet counts the sync pulse inside back porches of 46 clocks and 23 lines.</summary>
public class PorchTimingTests
{
    private const string Source = """
        using System;
        using PanelSdk;
        using Timing = Rig.P1.Wvga.Timing;

        public static class Cases
        {
            static Timing Make(int front, int sync, int back) => Timing.FromPorches(30_000_000, front, sync, back, 17, 3, 20);
            static (int, int, int) Parts(Porches porches) => (porches.Front, porches.Sync, porches.Back);
            static Timing Given => Make(154, 10, 36);

            public static object Totals() => (Given.HTotalClocks, Given.VTotalLines, Given.ClockHz, Given.LineRateHz);
            public static object Kept() => (Parts(Given.HPorches), Parts(((PanelTiming)Given).VPorches.Value));
            public static object Typical() => (Parts(Timing.Typical.HPorches), Parts(Timing.Typical.VPorches), Timing.Typical.ClockHz);
            public static object Taller() => (Parts(Given.With(vTotalLines: 530).HPorches), Parts(Given.With(vTotalLines: 530).VPorches));
            public static object Equality() => (Given == Make(154, 10, 36), Given == Given.With(), Given.GetHashCode() == Given.With().GetHashCode(), Given != Make(154, 6, 40));
            public static object Default() => (default(Timing) == Timing.Typical, new Timing().GetHashCode() == Timing.Typical.GetHashCode(), default(Timing).HTotalClocks);
            public static object Tried() => (Timing.TryFromPorches(30e6, 154, 6, 46, 17, 3, 20, out var timing, out var violations), timing == Timing.Typical, violations.Count > 0);
            public static object Thrown()
            {
                try { return Make(15, 6, 40); }
                catch (ArgumentOutOfRangeException error) { return error.ParamName; }
            }
        }
        """;

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.Latest)]
    public void A_porch_timing_keeps_checks_and_compares_its_porches(LanguageVersion language)
    {
        var cases = new TestProject(Source, FeatureSpecs.Named("P1", rest: FeatureSpecs.PorchMode))
        {
            Language = language,
        }
            .Load()
            .GetType("Cases")!;
        object? Run(string name) => cases.GetMethod(name)!.Invoke(null, null);

        Assert.Equal((800 + 154 + 46, 480 + 17 + 23, 30e6, 30e3), Run("Totals"));
        Assert.Equal(((154, 10, 36), (17, 3, 20)), Run("Kept"));
        Assert.Equal(((210, 6, 46 - 6), (22, 3, 23 - 3), 33.3e6), Run("Typical"));
        Assert.Equal(((154, 10, 36), (27, 3, 20)), Run("Taller"));
        Assert.Equal((true, true, true, true), Run("Equality"));
        Assert.Equal((true, true, 800 + 210 + 46), Run("Default"));
        Assert.Equal((false, true, true), Run("Tried"));
        Assert.Equal("hFrontPorchClocks", Run("Thrown"));
    }
}
