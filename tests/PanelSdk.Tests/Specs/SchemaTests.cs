using System.Text.Json.Nodes;
using Json.Schema;
using PanelSdk.Specs;

namespace PanelSdk.Tests;

public class SchemaTests
{
    // A released file is never edited, so later keys are in files beside it.
    private static readonly string[] Format1Files =
    [
        .. Directory
            .GetFiles(Repository.PathOf("tests/PanelSdk.Tests/Specs/Format1"), "*.panel.yaml")
            .Select(File.ReadAllText),
    ];

    private static readonly string Text = Repository.Read("spec-data/panel.schema.json");
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    private static readonly Dictionary<string, string[]> ReaderKeys = new()
    {
        [""] = SpecReader.Keys,
        ["bounds"] = LimitReader.Keys,
        ["connector"] = ConnectorReader.Keys,
        ["pin"] = ConnectorReader.PinKeys,
        ["mode"] = ModeReader.Keys,
        ["link"] = LinkReader.Keys,
        ["power"] = PowerReader.Keys,
        ["delay"] = [.. LimitReader.Keys, DelayReader.TakerKey],
        ["sequence"] = SequenceReader.Keys,
        ["step"] = SequenceReader.StepKeys,
        ["label"] = LabelReader.Keys,
        ["erratum"] = NoteReader.ErratumKeys,
        ["gap"] = NoteReader.GapKeys,
    };

    [Fact]
    public void The_schema_offers_just_the_keys_of_the_reader() =>
        Assert.All(ReaderKeys, pair =>
            Assert.Equal(pair.Value.Order(), Properties(pair.Key).AsObject().Select(property => property.Key).Order())
        );

    [Fact]
    public void The_schema_offers_just_the_choices_of_the_reader()
    {
        static IEnumerable<string> Offered(JsonNode? node) => node!["enum"]!.AsArray().Select(word => word!.ToString());

        Assert.Equal(UnitNames.All, Offered(Properties("bounds")["unit"]!["anyOf"]![0]));
        Assert.Equal(ConnectorReader.Roles.Spellings, Offered(Properties("pin")["role"]));
        Assert.Equal(ConnectorReader.Directions.Spellings, Offered(Properties("pin")["direction"]));
        Assert.Equal(InterfaceNames.All.Spellings, Offered(Properties("")["interface"]));
        Assert.All(["link", "mode"], owner =>
        {
            Assert.Equal(SignalingReader.SyncModes.Spellings, Offered(Properties(owner)["sync"]!["anyOf"]![0]));
            Assert.Equal(SignalingReader.Levels.Spellings, Offered(Properties(owner)["de-polarity"]!["anyOf"]![0]));
            Assert.Equal(SignalingReader.Edges.Spellings, Offered(Properties(owner)["clock-edge"]!["anyOf"]![0]));
        });
        Assert.Equal(NoteReader.Checks.Spellings, Offered(Properties("erratum")["explains"]));
    }

    [Fact]
    public void The_schema_accepts_what_the_reader_accepts() =>
        Assert.All([.. Repository.BuiltInSpecs.Select(File.ReadAllText), .. Format1Files, ExampleSpecs.Acme], text =>
            Assert.Equal((true, true), Verdicts(text))
        );

    [Theory]
    [InlineData("vendor:", "vendr:")]
    [InlineData("model: ACME-101", "")]
    [InlineData("h-active: 1280", "")]
    [InlineData("typ: 838", "tpy: 838")]
    [InlineData("name: SELLVDS,", "name: SELLVDS, role: select,")]
    [InlineData("format: 1", "format: 2")]
    public void The_schema_refuses_what_the_reader_refuses(string old, string faulty) =>
        Assert.Equal((false, false), Verdicts(SpecAssert.Acme(old, faulty)));

    [Fact]
    public void The_reference_and_the_every_key_file_have_each_key() =>
        Assert.All(ReaderKeys.Values.SelectMany(keys => keys), key =>
        {
            Assert.Contains($"`{key}`", Repository.Read("docs/reference/spec-format.md"));
            Assert.Matches($"[ \n]{key}:", string.Join("\n", Format1Files));
        });

    private static JsonNode Properties(string definition) =>
        (definition.Length == 0 ? JsonNode.Parse(Text) : JsonNode.Parse(Text)!["definitions"]![definition])![
            "properties"
        ]!;

    private static (bool Reader, bool Schema) Verdicts(string text) =>
        (
            SpecFile.Parse(text, "p").Spec is not null,
            Schema.Evaluate(ToJson(YamlTree.Parse(text, new("p"), default)!)).IsValid
        );

    internal static JsonNode? ToJson(YamlNode node) =>
        node switch
        {
            YamlMap map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, ToJson(entry.Value)))
            ),
            YamlList list => new JsonArray([.. list.Items.Select(ToJson)]),
            YamlScalar { Text: var text }
                when text is "true" or "false"
                    || (text.Length <= 10 && text is not ['0', _, ..] and not "" && text.All(char.IsAsciiDigit)) =>
                JsonNode.Parse(text),
            _ => ((YamlScalar)node).Text,
        };
}
