using System.ComponentModel;

namespace PanelSdk.CompilerServices;

/// <summary>How a mode's <c>Timing</c> is stored. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TimingStorage(
    ModeSpec mode,
    Func<PanelTiming, object> toGenerated,
    Func<object, PanelTiming> toShared
) : Storage<PanelTiming>(toGenerated, toShared)
{
    private protected override IReadOnlyList<string> Names => TimingFields.Names;

    /// <summary>The text that gives the timing back.</summary>
    public static string Text(PanelTiming timing) => TimingText.Write(timing);

    /// <summary>The timing's three numbers.</summary>
    public static TimingValues ValuesOf(PanelTiming timing) =>
        new(timing.FrameRateHz, timing.HTotalClocks, timing.VTotalLines);

    /// <summary>The timing that a binder's fields make. Throws if it is incomplete or illegal.</summary>
    /// <param name="bound">The fields that were set.</param>
    /// <param name="constructed">What the constructor was given, or zeros.</param>
    public PanelTiming ResolveTiming(BoundFields bound, TimingValues constructed)
    {
        if (bound.HasMetParameter || constructed == default)
        {
            return Resolve(bound, before: null);
        }

        bound.Result ??= Read(new([.. TimingFields.Of(constructed), .. bound.Fields], Names), before: null);
        return (PanelTiming)bound.Result;
    }

    /// <summary>The error for a serialiser that would skip the checks.</summary>
    public static Exception Unsupported() =>
        new NotSupportedException(
            "This serialiser cannot read a Timing. Store its ToString(), and read that with Timing.Parse."
        );

    private protected override IEnumerable<StoredField> Split(string text) => TimingText.Read(text, mode);

    private protected override PanelTiming Read(FieldReader fields, PanelTiming? before) =>
        TimingFields.Read(fields, mode);

    private protected override IEnumerable<StoredField> FieldsOf(PanelTiming value) => TimingFields.Of(value);
}
