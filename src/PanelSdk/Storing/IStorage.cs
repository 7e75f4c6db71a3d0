namespace PanelSdk;

/// <summary>How one generated type is stored, as the converters see it.</summary>
internal interface IStorage
{
    /// <summary>The names of the fields that a stored value may have.</summary>
    IReadOnlyList<string> Names { get; }

    object FromText(string text);

    object FromFields(FieldReader fields);

    IEnumerable<StoredField> ToFields(object value);
}
