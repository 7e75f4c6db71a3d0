using PanelSdk.Tests.Generators;

namespace PanelSdk.Tests;

public class UnseenTypeTests
{
    // Stand-ins for System.Text.Json, whose context only compiles with its own generator.
    private const string Types = """
        class JsonSerializerContext { }
        class JsonIgnoreAttribute : Attribute { }
        class JsonSerializableAttribute : Attribute { public JsonSerializableAttribute(Type type) { } }
        class Options { public Options? Next { get; set; } public P1.Wvga.Timing?[]? Sweep { get; set; } }
        class Ignoring { [JsonIgnore] public P1.Wvga.Timing Timing { get; set; } }
        """;

    [Theory]
    [InlineData("P1.Wvga.Timing", true)]
    [InlineData("System.Collections.Generic.List<Options>", true)]
    [InlineData("Ignoring", false)]
    [InlineData("V500HJ1_PE8.Fhd60.Timing", false)]
    public async Task Only_a_type_of_the_same_project_is_reported(string type, bool isReported)
    {
        var source = $"{Types} [JsonSerializable(typeof({type}))] class Context : JsonSerializerContext {{ }}";
        var found = await Analysis.Of(source, FeatureSpecs.Named("P1", rest: FeatureSpecs.PorchMode));
        Assert.Equal(isReported ? ["PANEL020"] : [], found.Select(diagnostic => diagnostic.Id));
    }
}
