using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>One value of a checked call.</summary>
/// <param name="Parameter">The name that a violation gives it.</param>
/// <param name="Within">Its limit, where it has one of its own.</param>
/// <param name="Argument">The code that gives it. Null where it is inherited or left out.</param>
/// <param name="Possible">What it can be.</param>
internal sealed record Slot(
    string Parameter,
    WithinLimit? Within,
    IOperation? Argument,
    IReadOnlyList<Possibility> Possible
)
{
    /// <summary>The number, if there is just one.</summary>
    public double? Single => Possible is [var only] ? only.Number : null;

    /// <summary>A slot for an argument. One that is left out or null has the inherited value, or is unknown.</summary>
    public static Slot For(IArgumentOperation argument, Evaluator values, double? inherited = null)
    {
        var isLeftOut =
            argument.ArgumentKind == ArgumentKind.DefaultValue || values.Single(argument.Value) == Possibility.Null;
        var name = argument.Parameter!.Name;
        var within = values.Project.LimitsOn(argument.Parameter).FirstOrDefault();
        if (isLeftOut)
        {
            return new(name, within, Argument: null, [new(inherited, argument.Value, [])]);
        }

        return new(name, within, argument.Value, values.Of(argument.Value));
    }
}
