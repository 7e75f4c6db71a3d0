using System.ComponentModel;
using System.Reflection;
#if NET
using System.Diagnostics.CodeAnalysis;
#endif

namespace PanelSdk.CompilerServices;

/// <summary>Reads one generated type from what was stored, with its usual checks. For generated code.</summary>
/// <typeparam name="TShared">The type that the generated one converts to.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Storage<TShared> : IStorage
    where TShared : class
{
    private readonly Func<TShared, object> _toGenerated;
    private readonly Func<object, TShared> _toShared;

    private protected Storage(Func<TShared, object> toGenerated, Func<object, TShared> toShared) =>
        (_toGenerated, _toShared) = (toGenerated, toShared);

    IReadOnlyList<string> IStorage.Names => Names;

    private protected abstract IReadOnlyList<string> Names { get; }

    /// <summary>The value of a text. Throws if it is unreadable or illegal.</summary>
    public TShared Parse(string text) =>
        Read(new(Split(text ?? throw new ArgumentNullException(nameof(text))), Names), before: null);

    /// <summary>The value of a text, or null if it is unreadable or illegal.</summary>
    public TShared? ParseOrNull(string? text)
    {
        try
        {
            return text is null ? null : Parse(text);
        }
        catch (Exception error) when (error is FormatException or ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    /// <summary>The value that a binder's fields make. Throws if it is incomplete or illegal.</summary>
    /// <param name="bound">The fields that were set.</param>
    /// <param name="before">The value that they were set on, where it matters.</param>
    public TShared Resolve(BoundFields bound, TShared? before) =>
        (TShared)(bound.Result ??= Read(new(bound.Fields, Names), before));

    object IStorage.FromText(string text) => _toGenerated(Parse(text));

    object IStorage.FromFields(FieldReader fields) => _toGenerated(Read(fields, before: null));

    IEnumerable<StoredField> IStorage.ToFields(object value) => FieldsOf(_toShared(value));

    private protected abstract IEnumerable<StoredField> Split(string text);

    private protected abstract TShared Read(FieldReader fields, TShared? before);

    private protected abstract IEnumerable<StoredField> FieldsOf(TShared value);
}

/// <summary>Finds a generated type's storage, which it keeps out of its public members.</summary>
internal static class Storage
{
    public static IStorage Of(
#if NET
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.NonPublicFields)]
#endif
        Type type) =>
        type.GetField("_storage", BindingFlags.NonPublic | BindingFlags.Static)?.GetValue(null) as IStorage
        ?? throw new NotSupportedException($"{type} is not a generated Timing, PowerDelays or Dimming.");
}
