using System.ComponentModel;
using System.Globalization;
using PanelSdk.CompilerServices;
#if NET
using System.Diagnostics.CodeAnalysis;
#endif

namespace PanelSdk;

/// <summary>Reads a generated type from what its <c>ToString</c> writes.</summary>
internal sealed class StoredTypeConverter(
#if NET
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.NonPublicFields)]
#endif
    Type type
) : TypeConverter
{
    private readonly IStorage _storage = Storage.Of(type);

    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? _storage.FromText(text) : base.ConvertFrom(context, culture, value);
}
