using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>A change that may make a call legal. It is offered only after it is checked.</summary>
/// <param name="Kind">What Fix All groups by.</param>
/// <param name="Title">What the menu shows.</param>
/// <param name="Values">Each slot's value afterwards.</param>
/// <param name="Spell">
/// The code for a slot that changes, from the slot and the place of its old code. Null if there is no way to write it.
/// </param>
internal sealed record Repair(string Kind, string Title, double?[] Values, Func<int, Spelling, string?> Spell)
{
    /// <summary>Edits that make the values legal as they are, such as another mode's name.</summary>
    public IReadOnlyList<TextChange>? Edits { get; init; }

    /// <summary>Whether a local keeps its value, because its name may say its unit.</summary>
    public bool KeepsLocals { get; init; }

    /// <summary>A repair that brings its own edits, so that no value is spelled.</summary>
    public static Repair ByEdits(string kind, string title, double?[] values, IReadOnlyList<TextChange> edits) =>
        new(kind, title, values, Spell: (_, _) => null) { Edits = edits };
}
