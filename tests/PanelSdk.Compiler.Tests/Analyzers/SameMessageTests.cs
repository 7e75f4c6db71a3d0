using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using PanelSdk.Tests.Generators;

namespace PanelSdk.Tests;

/// <summary>Random code is both analyzed and run. The two must give one verdict, in the same words.</summary>
public partial class SameMessageTests
{
    private const string NearestLegal = " Nearest legal: ";

    // One row for each kind of limit. The values are made up.
    private const string KindsOfLimit = """
        electrical:
          section: "4"
          closed: { min: 10.8, typ: 12, max: 13.2, unit: V }
          open: { above: 0.1, below: 0.7, unit: V }
          floor: { min: 0.3, unit: V }
          ceiling: { max: 3.3, unit: V }
          negative: { min: -6.6, max: -0.9, unit: V }
          banded: { min: 0.6, max: 9.9, unit: V, forbidden: { above: 2.4, below: 5.1 } }
          typical: { typ: 1.2, unit: V }
          settle: { above: 0.3, max: 1.1, unit: s }

        """;

    private static readonly SpecText Spec = new(
        FeatureSpecs.Header + FeatureSpecs.PorchMode + FeatureSpecs.Dimming + FeatureSpecs.Power + KindsOfLimit
    );

    private static readonly PanelSpec Panel = new TestProject("", Spec).LoadSpec();

    private readonly Random _random = new(2026);

    [Theory]
    [InlineData("closed", "double", PanelUnit.Volts)]
    [InlineData("closed", "float", PanelUnit.Volts)]
    [InlineData("closed", "int", PanelUnit.Millivolts)]
    [InlineData("open", "double", PanelUnit.Volts)]
    [InlineData("open", "float", PanelUnit.Volts)]
    [InlineData("open", "double", PanelUnit.Millivolts)]
    [InlineData("floor", "double", PanelUnit.Volts)]
    [InlineData("ceiling", "float", PanelUnit.Volts)]
    [InlineData("negative", "double", PanelUnit.Volts)]
    [InlineData("banded", "double", PanelUnit.Volts)]
    [InlineData("banded", "float", PanelUnit.Volts)]
    [InlineData("typical", "double", PanelUnit.Volts)]
    [InlineData("settle", "TimeSpan", PanelUnit.Milliseconds)]
    public async Task Within_agrees_with_the_limit(string key, string type, PanelUnit unit)
    {
        var limit = Panel.Table(TableKind.Electrical).Find(key)!.In(unit);
        var calls = Many(60, () => $"Take({Argument(type, limit)})");
        var asDouble = type == "TimeSpan" ? "value.Ticks / 1e4" : "value";
        var take =
            $"static double Take([Within(typeof(P1.Electrical.{limit.Name}), PanelUnit.{unit})] {type} value) => {asDouble};";

        var outcomes = await Try(calls, take);

        // [Within] does nothing at run time, so there is a verdict to compare and no message.
        Assert.All(outcomes, outcome =>
            Assert.Equal(limit.Allows((double)outcome.Result!), outcome.Reported.Count == 0)
        );
        Assert.Contains(outcomes, outcome => outcome.Reported.Count == 0);
        Assert.Equal(key != "typical", outcomes.Any(outcome => outcome.Reported.Count > 0));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Timings_by_their_totals(bool byClock)
    {
        var calls = PlainTimingRule.BuiltInModes.SelectMany(mode => Many(40, () => TimingCall(mode, byClock)));

        var outcomes = await Try(calls);

        AssertAgree(outcomes, withNearestInRange: true);
        AssertSeen(outcomes, "whole pixels", "look swapped", "active size", "legal in mode", NearestLegal);
        AssertSeen(outcomes, byClock ? ["like MHz", "like kHz", "whole-pixel clock", " gives "] : [" needs "]);
    }

    [Fact]
    public async Task Timings_by_their_porches()
    {
        var mode = Panel.Modes[0];
        var (h, v) = (mode.Horizontal, mode.Vertical);
        Limit[] porches = [h.FrontPorch!, h.Sync!, h.BackPorch!, v.FrontPorch!, v.Sync!, v.BackPorch!];
        string Porch(Limit limit) =>
            Text(_random.Next(6) == 0 ? Near(limit, step: 1) : (limit.Typ ?? limit.Min!.Value));
        string Clock() => Spelled(Near(mode.ClockHz, step: 1) / OneOf(1, 1, 1, 1, 1_000_000));

        var outcomes = await Try(
            Many(300, () => $"P1.Wvga.Timing.FromPorches({Clock()}, {string.Join(", ", porches.Select(Porch))})")
        );

        // The compiler names only the porches that change, and the exception names them all.
        AssertAgree(outcomes, withNearestInRange: false);
        AssertSeen(outcomes, "like MHz", "P1 Wvga needs", "for HSyncClocks");
    }

    [Fact]
    public async Task Power_delays()
    {
        var panels = PanelCatalog.All.Append(Panel).Where(panel => panel.Power.Delays.Count > 0);

        var outcomes = await Try(panels.SelectMany(panel => Many(120, () => DelaysCall(panel.Power))));

        // Only the compiler works out the nearest legal delays.
        AssertAgree(outcomes, withNearestInRange: false);
        AssertSeen(outcomes, "InfiniteTimeSpan", "T7 <= T2", "helps", "is above", "is below");
    }

    [Fact]
    public async Task Dimming()
    {
        string Call(PanelSpec panel)
        {
            var backlight = panel.Table(TableKind.Backlight);
            var hertz = Near(backlight.Find("pwm-frequency")!.In(PanelUnit.Hertz), step: 0.1m);
            var percent = Near(backlight.Find("pwm-duty")!.In(PanelUnit.Percent), step: 0.1m);
            var frequency = Spelled(hertz / OneOf(1, 1, 1, 1, 1000));
            return $"new {ClassOf(panel.Model)}.Dimming({frequency}, {Spelled(percent * OneOf(1, 1, 1, 1, 2))})";
        }

        PanelSpec[] panels = [Panel, Panels.S850DJJ_D02.Spec, Panels.V420DK1_KS1.Spec];

        var outcomes = await Try(panels.SelectMany(panel => Many(100, () => Call(panel))));

        AssertAgree(outcomes, withNearestInRange: true);
        AssertSeen(outcomes, "like kHz", "forbidden band", "itself illegal", "above 100%");
    }

    [Fact]
    public Task A_rate_that_is_legal_as_written_passes_with_unknown_totals_too() =>
        Analysis.Expect(
            """
            using static PanelSdk.Panels.V500HJ1_PE8.Fhd50;
            _ = new Timing(51.2f, 1250, 1250);
            _ = new Timing(53.00000000000001, args.Length, 1125);
            _ = new Timing({|PANEL001:53.0000000001|}, args.Length, 1125);
            """
        );

    /// <summary>Whatever the compiler reports, the exception says too. The exception may go on to other faults.</summary>
    private static void AssertAgree(List<Outcome> outcomes, bool withNearestInRange)
    {
        Assert.Contains(outcomes, outcome => outcome.Thrown is null);
        Assert.All(outcomes, outcome =>
        {
            Assert.Equal(outcome.Thrown is null, outcome.Reported.Count == 0);

            // In an illegal combination, the compiler's nearest values change the argument that it underlines.
            var withNearest = withNearestInRange && outcome.IsOutOfRange;
            foreach (var message in outcome.Reported)
            {
                var compared = Sentences(withNearest ? message : WithoutNearest(message));
                Assert.All(compared, sentence => Assert.Contains(sentence, outcome.Thrown, StringComparison.Ordinal));
            }

            if (outcome is { Reported: [var only], Thrown: { } thrown } && CountFaults(thrown) == 1)
            {
                Assert.Equal(withNearest ? thrown : WithoutNearest(thrown), withNearest ? only : WithoutNearest(only));
            }
        });
    }

    private static void AssertSeen(List<Outcome> outcomes, params string[] phrases)
    {
        var reported = string.Join("\n", outcomes.SelectMany(outcome => outcome.Reported));
        Assert.All(phrases, phrase => Assert.Contains(phrase, reported, StringComparison.Ordinal));
    }

    /// <summary>Puts each call on a line of its own, and then analyzes and runs them all.</summary>
    private static async Task<List<Outcome>> Try(IEnumerable<string> calls, string otherMembers = "")
    {
        var code = calls.ToList();
        var methods = code.Select((call, line) => $"public static object Line{line}() => {call};");
        var project = new TestProject(
            $"public static class Calls {{ {string.Join("\n", methods)}\n{otherMembers} }}",
            Spec
        );
        var diagnostics = await Analysis.Of(project.Compile());
        var reported = diagnostics.ToLookup(
            diagnostic => diagnostic.Location.GetLineSpan().StartLinePosition.Line,
            diagnostic => diagnostic.GetMessage(CultureInfo.InvariantCulture)
        );
        var type = project.Load().GetType("Calls")!;
        return [.. code.Select((call, line) => Run(type.GetMethod($"Line{line}")!, new(call, [.. reported[line]])))];
    }

    private static Outcome Run(MethodInfo method, Outcome outcome)
    {
        try
        {
            return outcome with { Result = method.Invoke(null, null) };
        }
        catch (TargetInvocationException error) when (error.InnerException is ArgumentOutOfRangeException refusal)
        {
            var message = refusal.Message.Replace($" (Parameter '{refusal.ParamName}')", "");
            return outcome with { Thrown = message, IsOutOfRange = refusal.ParamName is not null };
        }
    }

    private static List<string> Many(int count, Func<string> make) =>
        [.. Enumerable.Range(0, count).Select(_ => make())];

    private static string ClassOf(string model) => model.Replace('-', '_');

    private static string Text(decimal value) => value.ToString(CultureInfo.InvariantCulture);

    private static string[] Sentences(string message) => SentenceEnd().Split(message);

    private static int CountFaults(string message) => Fault().Count(message);

    private static string WithoutNearest(string message) =>
        string.Join(
            " ",
            Sentences(message).Where(part => !part.StartsWith(NearestLegal.Trim(), StringComparison.Ordinal))
        );

    [GeneratedRegex(@"(?<=\.) ")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@" allows |, but ")]
    private static partial Regex Fault();

    private string TimingCall(ModeSpec mode, bool byClock)
    {
        var (h, v) = (Near(mode.Horizontal.Total, step: 1), Near(mode.Vertical.Total, step: 1));
        var rate = byClock ? Near(mode.ClockHz, step: 1) : Near(PlainTimingRule.RatesToTry(mode), step: 0.01m);
        (rate, h, v) = _random.Next(12) switch
        {
            0 => (rate, h * mode.PixelsPerClock, v),
            1 => (rate, v, h),
            2 => (rate, mode.HActivePixels, mode.VActiveLines),
            3 when byClock => (rate / OneOf(1000, 1_000_000), h, v),
            4 when byClock => (rate * mode.PixelsPerClock, h, v),
            5 when !byClock => (Math.Round(Near(mode.ClockHz, step: 1) / h / v, 4), h, v),
            _ => (rate, h, v),
        };
        var timing = $"{ClassOf(mode.Model)}.{mode.Name}.Timing";
        return $"{(byClock ? timing + ".FromClock" : "new " + timing)}({Spelled(rate)}, {Text(h)}, {Text(v)})";
    }

    private string DelaysCall(PowerSpec power)
    {
        static string ParameterOf(Limit delay) =>
            delay.Key.Skip(1).Any(char.IsLower)
                ? char.ToLowerInvariant(delay.Key[0]) + delay.Key[1..]
                : delay.Key.ToLowerInvariant();

        var given = power.Delays.Where(_ => _random.Next(power.Delays.Count + 2) < 2);
        var arguments = given.Select(limit =>
            $"{ParameterOf(limit)}: {Argument("TimeSpan", limit.In(PanelUnit.Milliseconds))}"
        );
        return $"new {ClassOf(power.Model)}.PowerDelays({string.Join(", ", arguments)})";
    }

    private string Argument(string type, Limit limit) =>
        type switch
        {
            "int" => Text(Math.Floor(Near(limit, step: 1))),
            "float" => Text(Near(limit, step: 0.001m)) + "f",
            "TimeSpan" when limit.Key != "settle" && _random.Next(10) == 0 => "TimeSpan.FromMilliseconds(-1)",
            "TimeSpan" => $"TimeSpan.FromTicks({Text(Math.Floor(Near(limit, step: 0.0001m) * 10_000))})",
            _ => Spelled(Near(limit, OneOf(0.001m, 0.000000001m))),
        };

    /// <summary>A value on an edge of the limit, a step from one, or anywhere between them.</summary>
    private decimal Near(Limit limit, decimal step)
    {
        decimal?[] stated = [limit.Min, limit.Typ, limit.Max, limit.Forbidden?.Above, limit.Forbidden?.Below];
        decimal[] edges = [.. stated.OfType<decimal>().DefaultIfEmpty(0)];
        var width = edges.Length > 1 ? edges.Max() - edges.Min() : 100;
        var between = edges.Min() + (step * _random.NextInt64((long)(width / step) + 1));
        return _random.Next(3) == 0 ? between : OneOf(edges) + (step * OneOf(-1, 0, 0, 1));
    }

    /// <summary>A number as a literal, as a float, or as arithmetic that may end a bit away from it.</summary>
    private string Spelled(decimal value) =>
        _random.Next(4) switch
        {
            0 => Text(value) + "f",
            1 => $"{Text(value * 10)} * 0.1",
            _ => Text(value) + "d",
        };

    private T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private sealed record Outcome(
        string Code,
        List<string> Reported,
        object? Result = null,
        string? Thrown = null,
        bool IsOutOfRange = false
    );
}
