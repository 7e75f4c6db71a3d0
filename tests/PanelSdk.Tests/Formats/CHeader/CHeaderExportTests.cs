using System.Text;
using System.Text.RegularExpressions;
using PanelSdk.Panels;
using static System.FormattableString;
using static PanelSdk.Tests.ExportBench;

namespace PanelSdk.Tests;

public sealed class CHeaderExportTests : IDisposable
{
    private static readonly string[] Strict = ["-std=c11", "-Wall", "-Wextra", "-pedantic", "-Werror"];

    private readonly ExportBench _bench = new();

    [ToolFact("gcc")]
    public async Task The_checks_agree_with_the_rules_on_and_beside_every_limit()
    {
        var (source, random, verdicts) = (new StringBuilder(), new Random(6), new List<(string, bool)>());
        foreach (var panel in AllPanels)
        {
            var header = Export(panel, panel.Modes.Count > 0 ? panel.Modes[0].Typical : null, "c");
            var names = Regex
                .Matches(header, @"(?m)^#define (\w+)")
                .Select(match => match.Groups[1].Value)
                .Where(name => !name.EndsWith("_STATIC_ASSERT", StringComparison.Ordinal))
                .ToList();
            Assert.Distinct(names);
            source.Append(header);
            foreach (
                var (mode, macro) in panel.Modes.Zip(
                    names.Where(name => name.EndsWith("_RATE_IS_LEGAL", StringComparison.Ordinal))
                )
            )
            {
                foreach (var (kind, arguments, legal) in Enumerable.Range(0, 25).SelectMany(_ => Cases(mode, random)))
                {
                    var call = $"{macro.Replace("_RATE_", $"_{kind}_")}({arguments})";
                    source.Append(Invariant($"_Static_assert({(legal ? "" : "!")}{call}, \"{call}\");\n"));
                    verdicts.Add((kind, legal));
                }
            }
        }

        Assert.Equal(6, verdicts.GroupBy(verdict => verdict).Count(group => group.Count() >= 5));
        await RunAsync("gcc", [.. Strict, "-fsyntax-only", _bench.Save("all.c", source.ToString())]);
    }

    [ToolFact("gcc")]
    public async Task A_bad_timing_fails_the_build()
    {
        var good =
            Export(V500HJ1_PE8.Spec, V500HJ1_PE8.Fhd60.Spec.Typical, "c")
            + """
                V500HJ1_PE8_FHD60_RATE_ASSERT(59940, 1100, 1125);
                V500HJ1_PE8_FHD60_CLOCK_ASSERT(V500HJ1_PE8_TIMING_CLOCK_HZ, V500HJ1_PE8_TIMING_H_TOTAL_CLOCKS, V500HJ1_PE8_TIMING_V_TOTAL_LINES);
                _Static_assert(V500HJ1_PE8_CNF1_SELLVDS == 7 && V500HJ1_PE8_FHD60_V_TOTAL_LINES_MAX == 1480 && V500HJ1_PE8_POWER_T5_MILLISECONDS_MIN == 500, "");
                _Static_assert(!V500HJ1_PE8_FHD60_RATE_IS_LEGAL(60000, 0, 0) && !V500HJ1_PE8_FHD60_CLOCK_IS_LEGAL(9223372036854775807, 1100, 1125), "");
                #if !V500HJ1_PE8_FHD60_RATE_IS_LEGAL(60000, 1100, 1125)
                #error
                #endif

                """;
        await RunAsync("gcc", [.. Strict, "-fsyntax-only", _bench.Save("good.c", good)]);
        var (exitCode, _, errors) = await OutsideTool.RunAsync(
            "gcc",
            [
                .. Strict,
                "-fsyntax-only",
                _bench.Save("bad.c", good + "V500HJ1_PE8_FHD60_RATE_ASSERT(60000, 1300, 1400);\n"),
            ]
        );
        Assert.NotEqual(0, exitCode);
        Assert.Contains("V500HJ1-PE8 Fhd60 does not allow this timing", errors);
    }

    [ToolFact("gcc")]
    public async Task Hostile_text_comes_out_as_it_went_in()
    {
        var header = Export(HostilePanel, null, "c");
        var main =
            $"#include <stdio.h>\nint main(void) {{ return fputs({Regex.Match(header, @"\w+_MODEL").Value}, stdout) < 0; }}\n";
        var program = Path.Combine(_bench.Folder, "model.exe");
        await RunAsync("gcc", [.. Strict, "-o", program, _bench.Save("model.c", header + main)]);
        Assert.Equal(Hostile, await RunAsync(program));
    }

    [Fact]
    public void An_exclusive_bound_is_not_called_min_or_max()
    {
        var header = Export(EveryKey, null, "c");
        Assert.Contains("#define EVERY_KEY_1_RECEIVER_SKEW_UNIT_INTERVALS_ABOVE (-0.3)\n", header);
        Assert.Contains("#define EVERY_KEY_1_BACKLIGHT_PWM_DUTY_PERCENT_FORBIDDEN_ABOVE 97\n", header);
    }

    public void Dispose() => _bench.Dispose();

    private static IEnumerable<(string Kind, string Arguments, bool Legal)> Cases(ModeSpec mode, Random random)
    {
        int Pick(Limit limit, int usual) =>
            random.Next(12) switch
            {
                0 => (int)(limit.Min ?? 0) - random.Next(2),
                1 => (int)(limit.Max ?? 0) + random.Next(2),
                < 5 => random.Next((int)(limit.Min ?? 0), (int)(limit.Max ?? 0) + 1),
                _ => usual,
            };
        static IEnumerable<long> Around(Limit? limit, decimal factor) =>
            new[] { limit?.Min, limit?.Max }
                .OfType<decimal>()
                .SelectMany(bound => new[] { -1, 0, 1 }, (bound, offset) => (long)Math.Floor(bound * factor) + offset);

        var typical = mode.Typical;
        var (h, v) = (
            Pick(mode.Horizontal.Total, typical.HTotalClocks),
            Pick(mode.Vertical.Total, typical.VTotalLines)
        );
        foreach (
            var rate in Around(mode.FrameRateHz, 1000)
                .Concat(Around(mode.ClockHz, 1000m / (h * v)))
                .Concat(Around(mode.LineRateHz, 1000m / v))
        )
        {
            yield return ("RATE", Invariant($"{rate}, {h}, {v}"), mode.TryCreate(rate / 1000.0, h, v, out _, out _));
        }

        foreach (
            var clock in Around(mode.ClockHz, 1)
                .Concat(Around(mode.FrameRateHz, h * v))
                .Concat(Around(mode.LineRateHz, h))
        )
        {
            yield return ("CLOCK", Invariant($"{clock}, {h}, {v}"), mode.TryFromClock(clock, h, v, out _, out _));
        }

        for (var round = 0; round < 6 && typical is { HPorches: { } hUsual, VPorches: { } vUsual }; round++)
        {
            Porches Choose(PorchRules rules, Porches usual) =>
                new(
                    Pick(rules.Limits[0], usual.Front),
                    Pick(rules.Limits[1], usual.Sync),
                    Pick(rules.Limits[2], usual.Back)
                );
            var (across, down, clock) = (
                Choose(PorchRules.Horizontal(mode), hUsual),
                Choose(PorchRules.Vertical(mode), vUsual),
                (long)typical.ClockHz
            );
            yield return (
                "PORCHES",
                Invariant(
                    $"{clock}, {across.Front}, {across.Sync}, {across.Back}, {down.Front}, {down.Sync}, {down.Back}"
                ),
                mode.TryFromPorches(clock, across, down, out _, out _)
            );
        }
    }
}
