using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

/// <summary>Writes what <c>--json</c> prints. Each report's type is listed here, since the native tool has no reflection.</summary>
internal static partial class JsonReports
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new EnumAsName(JsonNamingPolicy.CamelCase) },
        TypeInfoResolver = Types.Default,
    };

    public static string Text(object report) =>
        JsonSerializer.Serialize(report, Options.GetTypeInfo(report.GetType())).ReplaceLineEndings("\n") + "\n";

    [JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(CaptureJson))]
    [JsonSerializable(typeof(ContentJson))]
    [JsonSerializable(typeof(ControllerJson))]
    [JsonSerializable(typeof(DraftJson))]
    [JsonSerializable(typeof(ErrorJson))]
    [JsonSerializable(typeof(FileJson))]
    [JsonSerializable(typeof(HelpPage))]
    [JsonSerializable(typeof(JsonElement))]
    [JsonSerializable(typeof(LabelJson))]
    [JsonSerializable(typeof(LintJson))]
    [JsonSerializable(typeof(List<ControllerJson>))]
    [JsonSerializable(typeof(List<HelpTitleJson>))]
    [JsonSerializable(typeof(List<ListedPanelJson>))]
    [JsonSerializable(typeof(ReviewJson))]
    [JsonSerializable(typeof(SettingsJson))]
    [JsonSerializable(typeof(SolutionJson))]
    [JsonSerializable(typeof(SwapJson))]
    private sealed partial class Types : JsonSerializerContext;
}
