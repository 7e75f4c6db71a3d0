using System.ComponentModel;
using System.Globalization;
using PanelSdk.CompilerServices;
#if NET
using System.Diagnostics.CodeAnalysis;
#endif

namespace PanelSdk;

/// <summary>Reads a generated type from what its <c>ToString</c> writes.</summary>
internal sealed class StoredTypeConverter : TypeConverter
{
    private readonly IStorage _storage;

#if NET
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2067",
        Justification = "Only TypeDescriptor.GetConverter calls this, and it has the trimmer keep all members of the type."
    )]
#endif
    public StoredTypeConverter(Type type) => _storage = Storage.Of(type);

    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? _storage.FromText(text) : base.ConvertFrom(context, culture, value);
}
