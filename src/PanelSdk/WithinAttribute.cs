namespace PanelSdk;

/// <summary>Makes it a compile error to give this number or <see cref="TimeSpan"/> a known value outside a panel's limit.</summary>
/// <remarks>It does nothing at run time. There, ask the limit class's <c>Limit</c>.</remarks>
/// <example><code>void WriteVTotal([Within(typeof(V500HJ1_PE8.Fhd60.VTotalLines))] int lines)</code></example>
/// <param name="limit">A generated limit class.</param>
[AttributeUsage(
    AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.ReturnValue,
    AllowMultiple = true
)]
public sealed class WithinAttribute(Type limit) : Attribute
{
    /// <summary>Checks a number that counts in another unit than the limit does, such as kHz.</summary>
    /// <param name="limit">A generated limit class.</param>
    /// <param name="unit">The unit of the number, of the same kind as the limit's.</param>
    public WithinAttribute(Type limit, PanelUnit unit)
        : this(limit) => Unit = unit;

    /// <summary>The limit class.</summary>
    public Type Limit { get; } = limit;

    /// <summary>The unit of the number. Null if it is the limit's.</summary>
    public PanelUnit? Unit { get; }
}
