using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PanelSdk.CompilerServices;

/// <summary>The fields that a configuration binder has set so far, not yet checked. For generated code.</summary>
/// <remarks>
/// The binder fills a struct, or an object that is there already, one property at a time in the order of their
/// declaration. For a key that is absent, it sets the property to what its getter gives. So a generated type declares
/// a <see cref="BindingMark"/> before and after its fields. Between the two, a getter gives an "absent" value that the
/// setter ignores, and the second mark checks the fields together. Where a serialiser skips the marks, the first read
/// checks them.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BoundFields
{
    /// <summary>What a getter gives between the marks.</summary>
    public const int Absent = int.MinValue;

    private readonly bool _isOpen;

    private BoundFields(StoredField[] fields, bool isOpen) => (Fields, _isOpen) = (fields, isOpen);

    internal StoredField[] Fields { get; }

    /// <summary>Whether the binder has come to a field that the constructor takes, present or absent.</summary>
    /// <remarks>Its source generator may skip those fields, or set them after the second mark.</remarks>
    internal bool HasMetParameter { get; private init; }

    /// <summary>The value that the fields make, once they are checked.</summary>
    internal object? Result { get; set; }

    /// <summary>Whether the binder is between the marks.</summary>
    public static bool IsOpen(BoundFields? bound) => bound is { _isOpen: true };

    /// <summary>Passes the first mark.</summary>
    public static void Open(in BoundFields? bound) => Replace(in bound, new([], isOpen: true));

    /// <summary>Passes the second mark, and says whether the fields are ready for their check.</summary>
    public static bool Close(in BoundFields? bound)
    {
        var isReady = bound is { HasMetParameter: true };
        Replace(in bound, bound is null ? null : new(bound.Fields, isOpen: false) { HasMetParameter = isReady });
        return isReady;
    }

    /// <summary>Sets a number.</summary>
    public static void Set(in BoundFields? bound, string name, double value)
    {
        // Version 8 of the binder's source generator sets an absent clock to zero.
        var isClock = name == nameof(PanelTiming.ClockHz);
        var isAbsent = IsOpen(bound) ? value == Absent : isClock && value == 0;
        Add(in bound, isAbsent ? [] : [StoredField.Of(name, value)], isParameter: !isClock);
    }

    /// <summary>Sets a delay.</summary>
    public static void Set(in BoundFields? bound, string name, TimeSpan value)
    {
        // Many delays have no maximum, so 500 meant as milliseconds would pass as 500 days.
        var isWholeDays = value.Days > 0 && value.Ticks % TimeSpan.TicksPerDay == 0;
        if (isWholeDays)
        {
            throw new FormatException(
                $"{name} is {Numbers.Text(value.Days)} days, as configuration reads a bare number. Write 500 ms as '00:00:00.5'."
            );
        }

        Add(in bound, IsOpen(bound) && value.Ticks == Absent ? [] : [StoredField.Of(name, value)], isParameter: true);
    }

    /// <summary>Sets the porches of one axis.</summary>
    public static void Set(in BoundFields? bound, string name, Porches value) =>
        Add(
            in bound,
            [.. StoredField.Of(name, value).Where(part => part.Text != Numbers.Text(Absent))],
            isParameter: false
        );

    // The list is copied, so that a copy of a struct does not change with its original.
    private static void Add(in BoundFields? bound, StoredField[] added, bool isParameter)
    {
        var kept = (bound?.Fields ?? []).Where(field => added.All(other => other.Name != field.Name));
        var hasMetParameter = isParameter || bound is { HasMetParameter: true };
        Replace(in bound, new([.. kept, .. added], IsOpen(bound)) { HasMetParameter = hasMetParameter });
    }

    // A Timing is a readonly struct, and C# 7.3 has no init accessor.
    private static void Replace(in BoundFields? field, BoundFields? value) => Unsafe.AsRef(in field) = value;
}
