using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PanelSdk.Formats;

/// <summary>The whole model and the timing, with keys in the order of the model's records.</summary>
internal static partial class JsonExport
{
    private const int DocumentFormat = 1;

    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,

        // A file, not part of a web page: RX0+ and µs stay readable.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new EnumAsName(JsonNamingPolicy.KebabCaseLower), new RuleAsText() },
        TypeInfoResolver = Types.Default.WithAddedModifier(DropDerivedValues).WithAddedModifier(DropUnstatedSignaling),
    };

    public static byte[] Write(ExportRequest request)
    {
        var timing = request.Timing is { } given
            ? new TimingEntry(given, request.BlankingOf(given), request.Signaling)
            : null;
        var document = new Document(DocumentFormat, request.Panel, timing);
        var json = JsonSerializer.Serialize(document, Options.GetTypeInfo(typeof(Document)));
        return Encoding.UTF8.GetBytes(json.Replace("\r\n", "\n") + "\n");
    }

    /// <summary>A property of the model that cannot be set only repeats the others.</summary>
    private static void DropDerivedValues(JsonTypeInfo type)
    {
        var isModelObject = type.Kind == JsonTypeInfoKind.Object && type.Type.Assembly == typeof(PanelSpec).Assembly;
        if (!isModelObject)
        {
            return;
        }

        var derived = type.Properties.Where(property => property.Set is null).ToList();
        foreach (var property in derived)
        {
            type.Properties.Remove(property);
        }
    }

    private static void DropUnstatedSignaling(JsonTypeInfo type)
    {
        foreach (var property in type.Properties.Where(property => property.PropertyType == typeof(Signaling)))
        {
            property.ShouldSerialize = (_, signaling) => !Signaling.Unstated.Equals(signaling);
        }
    }

    private sealed record Document(int Format, PanelSpec Panel, TimingEntry? Timing);

    private sealed class TimingEntry(PanelTiming timing, Blanking blanking, Signaling signaling)
    {
        public string Mode => timing.Mode.Name;

        public double FrameRateHz => timing.FrameRateHz;

        public double LineRateHz => timing.LineRateHz;

        public double ClockHz => timing.ClockHz;

        public double PixelClockHz => timing.PixelClockHz;

        public double? LinkBitRateBps => timing.LinkBitRateBps;

        public int HActivePixels => timing.Mode.HActivePixels;

        public int? HTotalPixels => WholePixels.TotalOf(timing);

        public int HTotalClocks => timing.HTotalClocks;

        public int VActiveLines => timing.Mode.VActiveLines;

        public int VTotalLines => timing.VTotalLines;

        public Porches? HPorchesPixels => blanking.HPixels;

        public Porches? HPorchesClocks => blanking.SerialHClocks;

        public List<string>? ChosenByPanelSdk => TimingCautions.ChosenIn(timing) is { Count: > 0 } keys ? keys : null;

        public Porches VPorchesLines => blanking.VLines;

        public Signaling Signaling => signaling;

        public string PorchesFrom =>
            blanking switch
            {
                { IsCta: true } => "cta-861",
                { IsSplit: true } => "rule",
                _ => "timing",
            };
    }

    // Generated, so that the library can be trimmed.
    [JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(Document))]
    private sealed partial class Types : JsonSerializerContext;

    private sealed class RuleAsText : JsonConverter<LimitRule>
    {
        public override LimitRule Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(reader.GetString() ?? "");

        public override void Write(Utf8JsonWriter writer, LimitRule value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Text);
    }
}
