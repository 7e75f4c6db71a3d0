using System.Globalization;

namespace PanelSdk.Tests;

public class SameEverywhereTests
{
    private const string Faults = """
        using static PanelSdk.Panels.V500HJ1_PE8;
        _ = new Fhd60.Timing(63.5, 1100, -1125);
        _ = new Fhd60.Timing(59.94, 1300, 1400);
        _ = Fhd60.Timing.FromClock(74.25, 2200, 1125);
        _ = new PowerDelays(t1: TimeSpan.FromMilliseconds(0.25));
        Supply(13.25);
        void Supply([Within(typeof(Electrical.VccVolts))] double volts) { }
        """;

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public async Task Messages_and_fixes_do_not_depend_on_the_culture(string culture)
    {
        static async Task<string[]> In(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = culture;
            Panels.V500HJ1_PE8.Fhd60.Timing.TryCreate(59.94, 1300, 1400, out _, out var violations);
            var diagnostics = await Analysis.Of(Faults);
            return
            [
                violations[0].Message,
                .. diagnostics.SelectMany(found =>
                    found
                        .Properties.OrderBy(fix => fix.Key, StringComparer.Ordinal)
                        .Select(fix => fix.Value!)
                        .Prepend(found.GetMessage(culture))
                ),
            ];
        }

        var expected = await In(CultureInfo.InvariantCulture);

        Assert.Contains(expected, message =>
            message.StartsWith("13.25 V is above 13.2 V by 0.05 V", StringComparison.Ordinal)
        );
        Assert.Equal(expected, await In(CultureInfo.GetCultureInfo(culture)));
    }
}
