using System.Text.Json;
using System.Text.Json.Serialization;

namespace PanelSdk.Storing.Tests;

public partial class JsonTests
{
    private static readonly JsonSerializerOptions[] Styles =
    [
        JsonSerializerOptions.Default,
        JsonSerializerOptions.Web,
        new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower, WriteIndented = true },
    ];

    [Fact]
    public void Each_value_comes_back_in_any_naming_style()
    {
        foreach (var style in Styles)
        {
            Assert.All(Samples.All, value =>
                Assert.Equal(value, JsonSerializer.Deserialize(JsonSerializer.Serialize(value, style), value.GetType()))
            );
        }
    }

    [Fact]
    public void Only_what_makes_the_value_is_written()
    {
        Assert.Equal(Samples.TimingJson.Replace(" ", ""), JsonSerializer.Serialize(Samples.Timing));
        Assert.Equal(
            """{"frequencyHz":155,"dutyPercent":52.5}""",
            JsonSerializer.Serialize(Samples.Dimming, JsonSerializerOptions.Web)
        );
    }

    [Fact]
    public void A_generated_context_reads_and_writes_an_options_class()
    {
        var options = new RigOptions
        {
            Timing = Samples.Timing,
            Spare = Samples.Timing,
            Sweep = [Timing.Typical, Samples.Timing],
            Delays = Samples.Delays,
            Dimming = Samples.Dimming,
        };
        var json = JsonSerializer.Serialize(options, Context.Default.RigOptions);
        var read = JsonSerializer.Deserialize(json, Context.Default.RigOptions)!;
        Assert.Equal(options.Sweep, read.Sweep);
        Assert.Equal(options, read with { Sweep = options.Sweep });
    }

    [Fact]
    public void A_timing_can_be_a_key()
    {
        var results = new Dictionary<PorchTiming, bool> { [Samples.PorchTiming] = true };
        Assert.Equal(
            results,
            JsonSerializer.Deserialize<Dictionary<PorchTiming, bool>>(JsonSerializer.Serialize(results))
        );
    }

    [Theory]
    [InlineData("\"59.94 Hz x 1120 clocks x 1130 lines\"")]
    [InlineData("""{ "vTotalLines": "1130", "hTotalClocks": 1120, "clockHz": 75860064, "comment": ["line 2"] }""")]
    [InlineData(
        """{ "FrameRateHz": 59.94, "HTotalClocks": 1120, "VTotalLines": 1130, "ClockHz": 75860064, "HTotalPixels": 2240 }"""
    )]
    public void Other_forms_are_read(string json) =>
        Assert.Equal(Samples.Timing, JsonSerializer.Deserialize<Timing>(json));

    [Theory]
    [InlineData("{}", "lacks HTotalClocks")]
    [InlineData("null", "an object or a string")]
    [InlineData("""{ "hTotalClocks": 1100, "vTotalLines": 1125 }""", "lacks FrameRateHz or ClockHz")]
    [InlineData("""{ "frameRate": 59, "hTotalClocks": 1100, "vTotalLines": 1125 }""", "Did you mean 'FrameRateHz'?")]
    [InlineData("""{ "frameRateHz": 60, "hTotalClocks": 1100.5, "vTotalLines": 1125 }""", "not a whole number")]
    [InlineData(
        """{ "frameRateHz": 59, "hTotalClocks": 1100, "vTotalLines": 1125, "clockHz": 74250000 }""",
        "make it 73012500"
    )]
    [InlineData("""{ "mode": "Fhd50", "frameRateHz": 60, "hTotalClocks": 1100, "vTotalLines": 1125 }""", "stored for")]
    public void A_faulty_timing_is_refused(string json, string message) =>
        Assert.Contains(message, ErrorOf<Timing>(json));

    [Fact]
    public void An_illegal_value_gives_the_usual_message()
    {
        Assert.Contains(Samples.IllegalTimingMessage, ErrorOf<Timing>(Samples.IllegalTimingJson));
        Assert.Contains("98%", ErrorOf<Dimming>("""{ "frequencyHz": 160, "dutyPercent": 98 }"""));
        Assert.Contains("300 ms", ErrorOf<Delays>("""{ "ton": "1 ms" }"""));
    }

    [Fact]
    public void A_delay_may_be_left_out_but_not_misspelt_or_without_a_unit()
    {
        Assert.Equal(Samples.Delays, JsonSerializer.Deserialize<Delays>("""{ "ton": "450.5 ms" }"""));
        Assert.Contains("no field 'backlight'", ErrorOf<Delays>("""{ "backlight": "450 ms" }"""));
        Assert.Contains("'500 ms'", ErrorOf<Delays>("""{ "ton": 450 }"""));
    }

    [Fact]
    public void A_shared_type_is_read_as_the_generated_one()
    {
        AssertReadOnlyAs(Samples.PorchTiming, Samples.PorchTiming.ToPanelTiming());
        AssertReadOnlyAs(Samples.Delays, Samples.Delays.ToPanelDelays());
        AssertReadOnlyAs(Samples.Dimming, Samples.Dimming.ToPanelDimming());
    }

    [Fact]
    public void A_spec_is_written_and_reading_it_gives_advice() => Assert.All(PanelCatalog.All, spec =>
        {
            var json = JsonSerializer.Serialize(spec);
            Assert.Equal(json, JsonSerializer.Serialize(spec, Context.Default.PanelSpec));
            Assert.Contains(spec.Connectors[0].Name, json);
            var error = Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<PanelSpec>(json));
            Assert.Contains("PanelCatalog.Find", error.Message);
        });

    private static void AssertReadOnlyAs<TGenerated, TShared>(TGenerated generated, TShared shared)
    {
        var json = JsonSerializer.Serialize(shared);
        Assert.Equal(generated, JsonSerializer.Deserialize<TGenerated>(json));
        var error = Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<TShared>(json));
        Assert.Contains("Read it as", error.Message);
    }

    private static string ErrorOf<T>(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<T>(json)).Message;

    [JsonSerializable(typeof(RigOptions))]
    [JsonSerializable(typeof(PanelSpec))]
    private sealed partial class Context : JsonSerializerContext;
}
