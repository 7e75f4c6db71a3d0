using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>One value of a checked call.</summary>
/// <param name="Parameter">The name that a violation gives it.</param>
/// <param name="Within">Its limit, where it has one of its own.</param>
/// <param name="Operand">The code that gives it, which may be a parameter's default value.</param>
/// <param name="Possible">What it can be.</param>
internal sealed record Slot(
    string Parameter,
    WithinLimit? Within,
    IOperation Operand,
    IReadOnlyList<Possibility> Possible
)
{
    /// <summary>The code that the user wrote for it. Null where it is inherited or left out.</summary>
    public IOperation? Argument { get; private init; } = Operand;

    /// <summary>The number, if there is just one.</summary>
    public double? Single => Possible is [var only] ? only.Number : null;

    /// <summary>A slot for an argument. One that is left out or null has the inherited values, or is unknown.</summary>
    public static Slot For(
        IArgumentOperation argument,
        WithinLimit? within,
        Evaluator values,
        IEnumerable<double?>? inherited = null
    )
    {
        var name = argument.Parameter!.Name;
        if (
            argument.ArgumentKind != ArgumentKind.DefaultValue
            && values.Of(argument.Value) is var given
            && (given is not [var only] || only.Value != Value.Null)
        )
        {
            return new(name, within, argument.Value, given);
        }

        var possible = (inherited ?? [null]).Distinct().Select(number => new Possibility(number, argument.Value));
        return new(name, within, argument.Value, [.. possible]) { Argument = null };
    }
}
