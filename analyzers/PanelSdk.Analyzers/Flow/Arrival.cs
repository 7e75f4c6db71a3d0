using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>One path as it reaches a statement, with the values that the statement's checked operands have on it.</summary>
/// <param name="Trail">What the path assumed on its way.</param>
/// <param name="IsSummary">Whether it stands for paths that were dropped. Then it proves nothing.</param>
/// <param name="Values">The operands' values, by <see cref="KeyOf"/>.</param>
internal sealed record Arrival(Assumption? Trail, bool IsSummary, IReadOnlyDictionary<SyntaxNode, Value> Values)
{
    private static readonly Value Unknown = new(null, Inputs.None);

    /// <summary>What an operand has in common with its copy in the graph. Null for a default value, which is not written.</summary>
    /// <remarks>The compiler gives a default value and a <c>params</c> array the syntax of the whole call.</remarks>
    public static SyntaxNode? KeyOf(IOperation operand) =>
        (operand.Parent as IArgumentOperation)?.ArgumentKind switch
        {
            null or ArgumentKind.Explicit => operand.Syntax,
            ArgumentKind.DefaultValue => null,
            _ => operand.Syntax.ChildNodes().OfType<BaseArgumentListSyntax>().FirstOrDefault(),
        };

    public Value ValueOf(IOperation? operand)
    {
        if (operand is null)
        {
            return Unknown;
        }

        if (KeyOf(operand) is { } key)
        {
            return Values.TryGetValue(key, out var value) ? value : Unknown;
        }

        if (operand.ConstantValue.HasValue)
        {
            return Operators.Constant(operand);
        }

        var isNull =
            operand is IDefaultValueOperation { Type.OriginalDefinition.SpecialType: SpecialType.System_Nullable_T };
        return isNull ? new(Value.Null, Inputs.None) : Unknown;
    }
}
