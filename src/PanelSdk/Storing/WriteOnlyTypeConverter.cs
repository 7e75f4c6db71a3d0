using System.ComponentModel;
using System.Globalization;

namespace PanelSdk;

/// <summary>Writes a type that every panel shares as text, and refuses to read it: the text does not hold the limits.</summary>
internal sealed class WriteOnlyTypeConverter(Type type) : TypeConverter
{
    public static NotSupportedException CannotRead(Type type)
    {
        var generated = type.Name switch
        {
            nameof(PanelTiming) => "the mode's own Timing",
            nameof(PanelDelays) => "the panel's own PowerDelays",
            _ => "the panel's own Dimming",
        };
        return new(
            $"A {type.Name} cannot be read back, since the limits that make it legal are not stored with it. "
                + $"Read it as {generated}, which converts to {type.Name}. For a panel that is chosen at run time, "
                + "store its model and the numbers, and check them against PanelCatalog.Find(model)."
        );
    }

    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        throw CannotRead(type);

    public override object? ConvertTo(
        ITypeDescriptorContext? context,
        CultureInfo? culture,
        object? value,
        Type destinationType
    ) =>
        value is PanelTiming timing && destinationType == typeof(string)
            ? TimingText.Write(timing)
            : base.ConvertTo(context, culture, value, destinationType);
}
