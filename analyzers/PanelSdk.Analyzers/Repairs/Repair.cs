using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>A change that may make a call legal. It is offered only after it is checked.</summary>
/// <param name="Kind">What Fix All groups by.</param>
/// <param name="Title">What the menu shows.</param>
/// <param name="Values">Each slot's value afterwards.</param>
/// <param name="Spell">The code for a slot that changes, from the slot and its old code. Null if there is no way to write it.</param>
internal sealed record Repair(string Kind, string Title, double?[] Values, Func<int, IOperation, string?> Spell)
{
    /// <summary>Edits that make the values legal as they are, such as another mode's name. They need no further check.</summary>
    public IReadOnlyList<TextChange>? Edits { get; init; }
}
