using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Conditionals as they are written, in a member's initialiser or getter. In a graph they are branches.</summary>
internal static class Choices
{
    /// <summary>The value of the one arm that is taken. Null if known values do not decide it.</summary>
    public static Value? Decided(IOperation choice, Func<IOperation, Value> valueOf)
    {
        var taken = choice switch
        {
            IConditionalOperation { IsRef: false } conditional => TakenArm(conditional, valueOf),
            ISwitchExpressionOperation arms => TakenArm(arms, valueOf),
            ICoalesceOperation coalesce when valueOf(coalesce.Value).Content is { } left => left == Value.Null
                ? coalesce.WhenNull
                : coalesce.Value,
            _ => null,
        };
        return taken is null ? null : Operators.Convert(valueOf(taken), choice.Type, choice);
    }

    private static IOperation? TakenArm(IConditionalOperation conditional, Func<IOperation, Value> valueOf) =>
        valueOf(conditional.Condition).Content switch
        {
            true => conditional.WhenTrue,
            false => conditional.WhenFalse,
            _ => null,
        };

    private static IOperation? TakenArm(ISwitchExpressionOperation choice, Func<IOperation, Value> valueOf)
    {
        var content = valueOf(choice.Value).Content;
        foreach (var arm in choice.Arms)
        {
            var passesGuard = arm.Guard is null ? true : valueOf(arm.Guard).Content as bool?;
            var isTaken = Patterns.Matches(arm.Pattern, content) & passesGuard;
            if (isTaken != false)
            {
                return isTaken == true ? arm.Value : null;
            }
        }

        return null;
    }
}
