#if NET
using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

#pragma warning disable RS0016 // The list of public members is shared with .NET Standard, which has no System.Text.Json.

namespace PanelSdk.CompilerServices;

/// <summary>Writes a spec's first property. Reading stops there, with advice: a spec from JSON would skip its checks.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SpecModelJsonConverter : JsonConverter<string>
{
    /// <inheritdoc/>
    public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException(
            "A PanelSpec cannot be read back from JSON. Store its model and call PanelCatalog.Find(model), "
                + "or load its *.panel.yaml file with the PanelSdk.Specs package."
        );

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value);
}
#endif
