#if NET
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;

#pragma warning disable RS0016 // The list of public members is shared with .NET Standard, which has no System.Text.Json.

namespace PanelSdk.CompilerServices;

/// <summary>Writes a generated type as an object, and reads it from an object or a string. For generated code.</summary>
/// <typeparam name="T">A generated <c>Timing</c>, <c>PowerDelays</c> or <c>Dimming</c>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StoredJsonConverter<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.NonPublicFields)] T>
    : JsonConverter<T>
    where T : notnull
{
    private readonly IStorage _storage = Storage.Of(typeof(T));

    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return (T)ReadValue(ref reader, options);
        }
        catch (Exception error) when (error is FormatException or ArgumentOutOfRangeException)
        {
            throw new JsonException(error.Message, error);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        JsonFields.Write(writer, _storage.ToFields(value), options);

    /// <inheritdoc/>
    public override T ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => Read(ref reader, typeToConvert, options);

    /// <inheritdoc/>
    public override void WriteAsPropertyName(
        Utf8JsonWriter writer,
        [DisallowNull] T value,
        JsonSerializerOptions options
    ) => writer.WritePropertyName(value.ToString()!);

    private object ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        if (reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName)
        {
            return _storage.FromText(reader.GetString()!);
        }

        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new FormatException(
                $"A {typeof(T).Name} is stored as an object or a string, not as {reader.TokenType}."
            );
        }

        using var json = JsonDocument.ParseValue(ref reader);
        var refusesUnknown = options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow;
        return _storage.FromFields(new(JsonFields.Read(json.RootElement), _storage.Names, refusesUnknown));
    }
}
#endif
