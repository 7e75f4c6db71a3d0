#if NET
using System.Text.Json;

namespace PanelSdk;

/// <summary>Moves a stored value's fields to and from a JSON object.</summary>
internal static class JsonFields
{
    public static IEnumerable<StoredField> Read(JsonElement json, string? parent = null)
    {
        foreach (var property in json.EnumerateObject())
        {
            var name = parent is null ? property.Name : StoredField.PartName(parent, property.Name);
            var value = property.Value;
            IEnumerable<StoredField> fields = value.ValueKind switch
            {
                JsonValueKind.Null => [],
                JsonValueKind.Object when parent is null => Read(value, name),
                JsonValueKind.String => [new(name, value.GetString()!, IsNumber: false)],
                _ => [new(name, value.GetRawText())],
            };
            foreach (var field in fields)
            {
                yield return field;
            }
        }
    }

    public static void Write(Utf8JsonWriter writer, IEnumerable<StoredField> fields, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        foreach (var property in fields.GroupBy(field => field.Name.Split(StoredField.PartSeparator)[0]))
        {
            writer.WritePropertyName(options.PropertyNamingPolicy?.ConvertName(property.Key) ?? property.Key);
            var first = property.First();
            if (first.Name != property.Key)
            {
                Write(
                    writer,
                    property.Select(part => part with { Name = part.Name[(property.Key.Length + 1)..] }),
                    options
                );
            }
            else if (first.IsNumber)
            {
                writer.WriteRawValue(first.Text);
            }
            else
            {
                writer.WriteStringValue(first.Text);
            }
        }

        writer.WriteEndObject();
    }
}
#endif
