using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Configuration;

namespace PanelSdk.Storing.Tests;

public class ConfigurationTests
{
    private const string OptionsJson = $$"""
        {
          "Timing": {{Samples.TimingJson}},
          "Spare": {{Samples.TimingJson}},
          "Sweep": [{{Samples.TimingJson}}],
          "Delays": { "Ton": "00:00:00.4505" },
          "Dimming": { "FrequencyHz": 155, "DutyPercent": 52.5 },
          "Night": { "FrequencyHz": 155, "DutyPercent": 52.5 }
        }
        """;

    [Fact]
    public void Each_value_binds_from_its_JSON_and_from_its_text() =>
        Assert.All(Samples.All, value => AssertBinds((dynamic)value));

    [Fact]
    public void An_options_class_binds_and_the_defaults_stay()
    {
        AssertSamples(Reflected<RigOptions>(OptionsJson));
        AssertSamples(BoundOnto(new RigOptions(), OptionsJson));
        Assert.Equal(100, Dimming.Default.DutyPercent);
        Assert.Equal(TimeSpan.FromMilliseconds(300), Delays.Default.Ton);
    }

    [Fact]
    public void The_generated_binder_binds_objects()
    {
        AssertSamples(Section(OptionsJson).Get<RigOptions>()!);
        Assert.Equal(Samples.Timing, Section(Samples.TimingJson).Get<Timing>());

        var options = new RigOptions();
        Section(OptionsJson).Bind(options);
        AssertSamples(options);
    }

    [Theory]
    [InlineData(Samples.IllegalTimingJson)]
    [InlineData("""{ "FrameRate": 59, "HTotalClocks": 1100, "VTotalLines": 1125 }""")]
    public void The_generated_binder_gives_no_faulty_timing_away(string json) =>
        Assert.ThrowsAny<Exception>(() =>
            Section($$"""{ "Timing": {{json}} }""").Get<RigOptions>()!.Timing.HTotalClocks
        );

    [Fact]
    public void A_clock_and_porches_make_a_timing()
    {
        const string Json = """
            {
              "ClockHz": 33300000,
              "HPorches": { "Front": 150, "Sync": 30, "Back": 40 },
              "VPorches": { "Front": 20, "Sync": 3, "Back": 10 }
            }
            """;
        var timing = Reflected<PorchTiming>(Json);
        Assert.Equal(Samples.PorchTiming, timing);
        Assert.Equal(Samples.PorchTiming.With(frameRateHz: 60), timing.With(frameRateHz: 60));
        Assert.Contains("lacks HPorches:Sync", ErrorOf<PorchTiming>(Json.Replace("\"Sync\": 30", "\"Pulse\": 30")));
    }

    [Theory]
    [InlineData(
        """{ "Timing": { "FrameRate": 59, "HTotalClocks": 1100, "VTotalLines": 1125 } }""",
        "lacks FrameRateHz"
    )]
    [InlineData("""{ "Timing": { "Rate": 59 } }""", "lacks HTotalClocks")]
    [InlineData("""{ "Spare": { "FrameRateHz": 59 } }""", "lacks HTotalClocks")]
    [InlineData("""{ "Timing": "fast" }""", "is not a timing")]
    [InlineData("""{ "Dimming": { "FrequencyHz": 160, "Duty": 50 } }""", "lacks DutyPercent")]
    [InlineData("""{ "Dimming": { "FrequencyHz": 160, "DutyPercent": 98 } }""", "98%")]
    [InlineData("""{ "Delays": { "Ton": 450 } }""", "450 days")]
    [InlineData("""{ "Delays": { "On": "00:00:01" } }""", "have none of")]
    public void A_faulty_value_is_refused(string json, string message) =>
        Assert.Contains(message, ErrorOf<RigOptions>(json));

    [Fact]
    public void An_illegal_timing_gives_the_usual_message()
    {
        Assert.Contains(Samples.IllegalTimingMessage, ErrorOf<Timing>(Samples.IllegalTimingJson));
        Assert.Contains(Samples.IllegalTimingMessage, ErrorOf<Timing>("\"63 Hz x 1300 clocks x 1400 lines\""));
    }

    [Fact]
    public void The_binder_drops_an_illegal_item_of_a_list_unless_it_is_strict()
    {
        const string Json = $"[{Samples.IllegalTimingJson}, {Samples.TimingJson}]";
        Assert.Equal([Samples.Timing], Reflected<List<Timing>>(Json));
        Assert.Equal([Samples.Timing], Reflected<Timing[]>(Json));
        Assert.Contains(Samples.IllegalTimingMessage, ErrorOf<List<Timing>>(Json, isStrict: true));
    }

    private static void AssertBinds<T>(T value)
    {
        var text = JsonSerializer.Serialize(value!.ToString());
        foreach (var json in new[] { JsonSerializer.Serialize(value), text })
        {
            Assert.Equal(value, Reflected<T>(json, isStrict: true));
            Assert.Equal([value], Reflected<List<T>>($"[{json}]"));
            Assert.Equal(value, Reflected<Dictionary<string, T>>($$"""{ "A": {{json}} }""")["A"]);
            Assert.Equal(value, Reflected<Holder<T>>($$"""{ "Value": {{json}} }""").Value);
        }

        Assert.Equal(value, Root(text).GetValue<T>("Rig"));
    }

    private static void AssertSamples(RigOptions options)
    {
        Assert.Equal(Samples.Timing, options.Timing);
        Assert.Equal(Samples.Timing, options.Spare);
        Assert.Equal([Samples.Timing], options.Sweep);
        Assert.Equal(Samples.Delays, options.Delays);
        Assert.Equal(Samples.Dimming, options.Dimming);
        Assert.Equal(Samples.Dimming, options.Night);
    }

    private static string ErrorOf<T>(string json, bool isStrict = false) =>
        Assert.ThrowsAny<Exception>(() => Reflected<T>(json, isStrict)).GetBaseException().Message;

    private static T Reflected<T>(string json, bool isStrict = false) =>
        Section(json).Get<T>(binder => binder.ErrorOnUnknownConfiguration = isStrict)!;

    private static T BoundOnto<T>(T options, string json)
    {
        Section(json).Bind(options);
        return options;
    }

    private static IConfigurationSection Section(string json) => Root(json).GetSection("Rig");

    private static IConfigurationRoot Root(string json) =>
        new ConfigurationBuilder()
            .AddJsonStream(new MemoryStream(Encoding.UTF8.GetBytes($$"""{ "Rig": {{json}} }""")))
            .Build();
}
