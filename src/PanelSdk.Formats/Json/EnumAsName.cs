using System.Text.Json;
using System.Text.Json.Serialization;

namespace PanelSdk.Formats;

/// <summary>Writes any enum by its name. The framework's converter for that makes code at run time, which a native program cannot.</summary>
internal sealed class EnumAsName(JsonNamingPolicy naming) : JsonConverter<object>
{
    public override bool CanConvert(Type typeToConvert) =>
        (Nullable.GetUnderlyingType(typeToConvert) ?? typeToConvert).IsEnum;

    public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("This JSON is only written.");

    public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
        writer.WriteStringValue(naming.ConvertName(((Enum)value).ToString()));
}
