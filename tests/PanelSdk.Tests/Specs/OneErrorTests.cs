using System.Text.RegularExpressions;
using PanelSdk.Specs;

namespace PanelSdk.Tests;

/// <summary>One slip in the modes, tables or delays of a valid spec gives at most one error.</summary>
public partial class OneErrorTests
{
    private const string Spec =
        ExampleSpecs.Acme
        + """

                v-blank: { min: TV-TVD, typ: (45), max: TV-TVD, unit: H }
                v-total: { min: 510, typ: 525, max: 650 }
            absolute-maximum:
              vin: { min: -0.3, max: VDD+0.3, unit: V }
            electrical:
              supply: { min: 3.0, typ: 3.3, max: 3.6, unit: V, symbol: VDD }
              vih: { min: 0.7 VDD, max: VDD, unit: V }
              idd: { typ: (360), tolerance: ±5%, unit: mA }
            backlight:
              pwm-frequency: { min: 190, max: 2K, unit: Hz }
              pwm-duty: { min: 5, max: 100, unit: "%" }
            power:
              delays:
                T1: { min: 0.5, max: 10, unit: ms }
                T2: { min: 0, max: 50, unit: ms }
                T3: { min: TBD, unit: ms }
              rules: [T1 <= T2]
              signals: { VCC: supply, Video: data }
              sequences:
                power-on:
                  steps:
                    - { set: VCC on, ramp: T1 }
                    - { set: Video on, wait: T2 }
                power-off:
                  steps:
                    - Video off
                    - { set: VCC off, wait: T3, ramp: T1 }
            """;

    [Fact]
    public void A_stray_letter_in_any_word_gives_at_most_one_error() => AssertOneErrorEach(word => word + "q");

    [Fact]
    public void Another_word_in_place_of_any_word_gives_at_most_one_error() => AssertOneErrorEach(_ => "zzz");

    [Fact]
    public void Seeded_damage_gives_a_spec_or_an_error()
    {
        var random = new Random(12);
        for (var round = 0; round < 600; round++)
        {
            var text = Mutations.Mutate(Spec, random);
            var file = SpecFile.Parse(text, "p");
            Assert.True((file.Spec is null) == (file.Errors.Count > 0), text);
        }
    }

    private static void AssertOneErrorEach(Func<string, string> slip)
    {
        SpecAssert.Valid(Spec);
        var cascades = new List<string>();
        foreach (Match word in Word().Matches(Spec, Spec.IndexOf("modes:", StringComparison.Ordinal)))
        {
            var text = Spec.Remove(word.Index, word.Length).Insert(word.Index, slip(word.Value));
            var errors = SpecFile.Parse(text, "p").Errors;
            if (errors.Count > 1)
            {
                cascades.Add($"{word.Value}:\n  {string.Join("\n  ", errors)}");
            }
        }

        Assert.True(cascades.Count == 0, string.Join("\n", cascades));
    }

    [GeneratedRegex(@"\w[\w.-]*")]
    private static partial Regex Word();
}
