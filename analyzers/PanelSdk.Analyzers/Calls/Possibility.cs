using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>One value that an operand can have.</summary>
/// <param name="Value">The content of a <see cref="Analyzers.Value"/>. Null where it is not known.</param>
/// <param name="Site">The code to blame: the operand or, in a conditional, the arm.</param>
/// <param name="IsChosenElsewhere">Whether the site's text is not the value, as where a local holds one of several.</param>
internal sealed record Possibility(object? Value, IOperation Site, bool IsChosenElsewhere = false)
{
    /// <summary>The number; a TimeSpan in milliseconds.</summary>
    public double? Number => Analyzers.Value.NumberOf(Value);
}
