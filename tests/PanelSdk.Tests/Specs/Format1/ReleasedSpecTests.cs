using System.IO.Compression;
using System.Text.Json.Nodes;

namespace PanelSdk.Tests;

/// <summary>
/// The archive has each spec file of release 1.0.0, and what that release's <c>panel show --json</c> made of it. Never edit it.
/// </summary>
public sealed class ReleasedSpecTests : ToolRig
{
    [Theory]
    [InlineData("EXAMPLE-70")]
    [InlineData("S850DJJ-D02")]
    [InlineData("V420DK1-KS1")]
    [InlineData("V500HJ1-PE8")]
    [InlineData("V650DJ5-QS2")]
    [InlineData("V850DK1-Q02")]
    [InlineData("every-key")]
    public void A_released_spec_means_what_it_meant(string name)
    {
        ZipFile.ExtractToDirectory(
            Repository.PathOf("tests/PanelSdk.Tests/Specs/Format1/release-1.0.0.zip"),
            PathOf("")
        );
        var released = JsonNode.Parse(File.ReadAllText(PathOf($"{name}.json")))!;

        var changes = Changes(released, Json(0, $"show @{name}.panel.yaml"));

        Assert.NotEmpty(released["panel"]!["connectors"]!.AsArray());
        Assert.Equal("", string.Join('\n', changes));
    }

    /// <summary>An object may have gained keys. Nothing else may differ.</summary>
    private static IEnumerable<string> Changes(JsonNode released, JsonNode? today) =>
        (released, today) switch
        {
            (JsonObject before, JsonObject after) => before.SelectMany(entry =>
                Changes(entry.Value!, after[entry.Key])
            ),
            (JsonArray before, JsonArray after) when before.Count == after.Count => before
                .Zip(after)
                .SelectMany(pair => Changes(pair.First!, pair.Second)),
            _ when JsonNode.DeepEquals(released, today) => [],
            _ => [$"{released.GetPath()} was {released.ToJsonString()}, and is {today?.ToJsonString() ?? "absent"}"],
        };
}
