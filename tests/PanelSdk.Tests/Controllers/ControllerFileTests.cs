using System.Text;
using System.Text.Json.Nodes;
using Json.Schema;
using PanelSdk.Controllers;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Controllers;

public class ControllerFileTests : ToolRig
{
    private static readonly string SchemaText = Repository.Read("spec-data/controller.schema.json");

    private static readonly Dictionary<string, string[]> ReaderKeys = new()
    {
        [""] = ControllerReader.Keys,
        ["link"] = ControllerLinkReader.Keys,
        ["timing"] = ControllerLimitReader.Keys,
        ["row"] = ControllerLimitReader.RowKeys,
        ["clocks"] = ClockTreeReader.Keys,
        ["input"] = ClockTreeReader.InputKeys,
        ["stage"] = ClockTreeReader.StageKeys,
    };

    [Theory]
    [InlineData("vendor:", "vendr:", "PANEL102", "Did you mean 'vendor'?")]
    [InlineData("format: 1", "format: 2", "PANEL109", "Update the PanelSdk package")]
    [InlineData("model: acme-lcd2", "model: drive", "PANEL107", "a name that the generated code uses")]
    [InlineData("[rgb, lvds]", "[rgb, lvsd]", "PANEL103", "Did you mean 'lvds'?")]
    [InlineData("  h-sync: {", "  hsync: {", "PANEL102", "Did you mean 'h-sync'?")]
    [InlineData("h-back-porch + h-sync", "v-back-porch + h-sync", "PANEL102", "different parts of one axis")]
    [InlineData("h-back-porch + h-sync", "h-blank + h-sync", "PANEL102", "different parts of one axis")]
    [InlineData("{ max: 512 }", "{ max: 512, multiple: 2 }", "PANEL102", "'multiple' is for one field")]
    [InlineData("{ max: 512 }", "512", "PANEL103", "takes a range")]
    [InlineData("{ max: 512 }", "{ cite: X }", "PANEL102", "limits nothing")]
    [InlineData("min: 2, max: 256", "min: 300, max: 256", "PANEL104", "its 'min' is above its 'max'")]
    [InlineData("min: 2, max: 256", "min: 3, max: 3", "PANEL104", "no multiple lies between")]
    [InlineData("v-total: { max: 2048 }", "v-total: { max: 2048, unit: clocks }", "PANEL103", "counts lines")]
    [InlineData("v-total: { max: 2048 }", "v-total: { max: 20.5 }", "PANEL103", "whole number")]
    [InlineData("max: 170 MHz", "max: 170", "PANEL103", "as in '170 MHz'")]
    [InlineData("RC: 16 MHz", "RC: 0 MHz", "PANEL103", "at least 1")]
    [InlineData("{ min: 2, max: 128 }", "{ min: 0, max: 128 }", "PANEL103", "from 1 to 65536")]
    [InlineData("{ min: 2, max: 128 }", "{ min: 9, max: 8 }", "PANEL104", "allows no factor")]
    [InlineData("{ min: 2, max: 128 }", "[2, 4]", "PANEL102", "needs a range of whole parts")]
    [InlineData("cite: PLLCFG", "rounding: truncate", "PANEL103", "for a stage that divides")]
    [InlineData("cite: PLLCFG", "divide: 2", "PANEL102", "multiplies or divides")]
    public void One_mistake_gives_one_error_on_its_line(string right, string wrong, string id, string cause)
    {
        var before = ControllerSamples.EveryKey[..ControllerSamples.EveryKey.IndexOf(right, StringComparison.Ordinal)];
        var error = Assert.Single(ControllerFile.Parse(ControllerSamples.EveryKey.Replace(right, wrong), "c").Errors);

        Assert.Equal((id, before.Count('\n') + 1), (error.Id, error.Position.Line));
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("{ max: 512 }", "{ max: 1 }", "its parts add up to at least 2")]
    [InlineData("min: 300, max: 600", "min: 3, max: 6", "No factors keep every stage")]
    [InlineData("min: 5, max: 90, unit: MHz", "min: 5, max: 90, unit: kHz", "'clock' allows none of that")]
    [InlineData("[20, 25]", "{ min: 1, max: 60000 }", "more than 20000 combinations")]
    [InlineData("[20, 25]", "{ min: 1, max: 60 }, max-denominator: 4", "Only one stage may have a fraction")]
    public void Values_that_contradict_each_other_are_refused(string right, string wrong, string cause) =>
        Assert.Contains(
            cause,
            Assert.Single(ControllerFile.Parse(ControllerSamples.EveryKey.Replace(right, wrong), "c").Errors).Message
        );

    [Fact]
    public void A_file_as_people_save_and_type_it_means_the_same()
    {
        var typed = ControllerSamples
            .EveryKey.Replace("h-back-porch + h-sync", "H_Sync+H_Back_Porch")
            .Replace("max: 2048 }", "MAX: 2 048 }")
            .Replace("[rgb, lvds]", "[RGB, LVDS]");
        File.WriteAllText(PathOf("a.controller.yaml"), typed.ReplaceLineEndings("\r\n"), Encoding.Unicode);

        Assert.Equal(Parse.Controller(ControllerSamples.EveryKey), ControllerFile.Load(PathOf("a.controller.yaml")));
    }

    [Fact]
    public void The_rows_in_generated_code_keep_everything_and_text_stays_text()
    {
        var controller = Parse.Controller(
            ControllerSamples.EveryKey.Replace("vendor: Acme", "vendor: \"A\\tB\\nlimit\\tv-sync\"")
        );

        Assert.Equal("A B limit v-sync", controller.Vendor);
        Assert.Equal(controller, ControllerRows.Read(string.Join("\n", ControllerRows.Write(controller))));
    }

    [Fact]
    public void No_damaged_file_crashes_the_reader_or_what_uses_it()
    {
        var random = new Random(16);
        var timing = Parse.Panel(ControllerSamples.XgaPanel).Modes[0].Typical;
        var words = ControllerSamples.EveryKey.Split(' ');
        string[] odd = ["0", "1,", "65536", "268435456", "1e11", "-1", "[]", "{}", "", "99999 MHz", "1 Hz"];
        var accepted = 0;
        for (var round = 0; round < 1500; round++)
        {
            var damaged = words.ToArray();
            damaged[random.Next(words.Length)] =
                random.Next(2) == 0 ? odd[random.Next(odd.Length)] : words[random.Next(words.Length)];
            var file = ControllerFile.Parse(string.Join(' ', damaged), "c");

            Assert.Equal(file.Spec is null, file.Errors.Count > 0);
            if (file.Spec is { } controller)
            {
                Assert.Equal(controller.TryDrive(timing, out _, out var violations), violations.Count == 0);
                accepted++;
            }
        }

        Assert.True(accepted > 50);
    }

    [Fact]
    public void The_schema_and_the_page_have_just_the_keys_of_the_reader() => Assert.All(ReaderKeys, pair =>
        {
            var root = JsonNode.Parse(SchemaText)!;
            var properties = (pair.Key.Length == 0 ? root : root["definitions"]![pair.Key]!)["properties"]!.AsObject();
            Assert.Equal(pair.Value.Order(), properties.Select(property => property.Key).Order());
            Assert.All(pair.Value.Where(key => !key.StartsWith("v-", StringComparison.Ordinal)), key =>
                Assert.Contains($"`{key}`", Repository.Read("docs/reference/controller-format.md"))
            );
        });

    [Fact]
    public void The_schema_accepts_our_files_and_refuses_a_wrong_key()
    {
        var schema = JsonSchema.FromText(SchemaText);
        bool IsValid(string text) =>
            schema.Evaluate(SchemaTests.ToJson(YamlTree.Parse(text, new("c"), default)!)).IsValid;

        var builtIn = Directory.GetFiles(Repository.PathOf("spec-data"), "*.controller.yaml").Select(File.ReadAllText);
        Assert.All(builtIn.Append(ControllerSamples.EveryKey), text => Assert.True(IsValid(text), text));
        Assert.False(IsValid(ControllerSamples.EveryKey.Replace("  h-sync: {", "  hsync: {")));
    }

    [Fact]
    public void The_example_on_the_page_is_a_controller() =>
        Assert.Equal(
            "acme-lcd",
            Parse.Controller(Markdown.Blocks("docs/reference/controller-format.md", "yaml")[0]).Model
        );
}
