#if NET
using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

#pragma warning disable RS0016 // The list of public members is shared with .NET Standard, which has no System.Text.Json.

namespace PanelSdk.CompilerServices;

/// <summary>Writes a type that every panel shares, in the form that the generated type reads.</summary>
/// <typeparam name="T"><see cref="PanelTiming"/>, <see cref="PanelDelays"/> or <see cref="PanelDimming"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WriteOnlyJsonConverter<T> : JsonConverter<T>
{
    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw WriteOnlyTypeConverter.CannotRead(typeof(T));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        IEnumerable<StoredField> fields = value switch
        {
            PanelTiming timing => [.. TimingFields.OwnerOf(timing), .. TimingFields.Of(timing)],
            PanelDelays delays => DelaysStorage.Fields(delays),
            PanelDimming dimming => DimmingStorage.Fields(dimming),
            _ => throw new NotSupportedException($"{typeof(T)} is not a PanelTiming, PanelDelays or PanelDimming."),
        };
        JsonFields.Write(writer, fields, options);
    }
}
#endif
