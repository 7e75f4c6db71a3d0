using PanelSdk.Specs;
using static PanelSdk.Tests.SpecAssert;

namespace PanelSdk.Tests;

public class FileLimitsTests
{
    private const string Mode = "{ h-active: 8, v-active: 8, clock: { typ: 1 MHz }, h-total: 10, v-total: 10 }";

    private static readonly Dictionary<string, (int Limit, Func<int, string> Text)> Cases = new()
    {
        ["characters"] = (1_000_000, count => (Header + "#").PadRight(count, 'x')),
        ["levels of nesting"] = (32, count =>
            $"{Header}templates: {new string('[', count - 1)}{new string(']', count - 1)}"
        ),
        ["entries in 'modes'"] = (256, count => Header + "modes:\n" + Lines(count, index => $"  M{index}: {Mode}")),
        ["pins"] = (10_000, count =>
            Header
            + "connectors:\n"
            + Lines((count + 999) / 1000, index =>
                $"  J{index}: {{ pins: {{ 1-{Math.Min(1000, count - (1000 * index))}: GND }} }}"
            )
        ),
        ["entries in 'electrical'"] = (2000, count =>
            Header + "electrical:\n" + Lines(count, index => $"  a{index}: 1 V")
        ),
        ["characters in 'vendor'"] = (2000, count => Header + "vendor: " + new string('x', count)),
        ["entries in 'delays'"] = (64, count =>
            Header + "power:\n  delays:\n" + Lines(count, index => $"    T{index}: 1 ms")
        ),
        ["values, with its aliases expanded,"] = (100_000, count =>
            $"{Header}templates: [{string.Join(',', Enumerable.Repeat('a', count - 7))}]"
        ),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_at_a_limit_is_read_and_one_past_it_is_refused(string what)
    {
        var (limit, text) = Cases[what];
        Valid(text(limit));
        var error = Assert.Single(SpecFile.Parse(text(limit + 1), "p").Errors);

        Assert.Equal("PANEL108", error.Id);
        Assert.Contains($"more {what} than the limit of {limit}", error.Message);
    }

    [Theory]
    [InlineData("[*{0}, *{0}, *{0}, *{0}]")]
    [InlineData("{{ <<: [*{0}, *{0}, *{0}, *{0}] }}")]
    public void Aliases_that_multiply_are_refused(string level)
    {
        var levels = Lines(40, index => $"  - &a{index + 1} {string.Format(null, level, $"a{index}")}");

        Assert.Equal(
            "PANEL108",
            Assert.Single(SpecFile.Parse($"{Header}templates:\n  - &a0 {{ a: b }}\n{levels}", "p").Errors).Id
        );
    }

    private static string Lines(int count, Func<int, string> line) =>
        string.Join("\n", Enumerable.Range(0, count).Select(line));
}
