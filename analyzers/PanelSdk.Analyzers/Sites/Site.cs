using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

internal enum SiteKind
{
    /// <summary>A timing being made.</summary>
    Timing,

    PowerDelays,

    /// <summary>One value for something that has <c>[Within]</c>.</summary>
    Within,

    /// <summary>A call of a delegate, which may be a lambda that has <c>[Within]</c>.</summary>
    Delegate,

    Brightness,

    /// <summary>A timing being handed to a controller.</summary>
    Drive,

    /// <summary>A cast to a connector.</summary>
    Pin,

    /// <summary>A call of the user's own method, which hands its parameters to another site.</summary>
    Helper,
}

/// <summary>A place where code gives values to a panel's limits.</summary>
/// <param name="Kind">Which rule judges it.</param>
/// <param name="Operation">The call, the cast or the value.</param>
/// <param name="Target">The method that is called, or the symbol that takes the value.</param>
/// <param name="Operands">The expressions whose values the rule needs.</param>
internal sealed record Site(SiteKind Kind, IOperation Operation, ISymbol Target, IReadOnlyList<IOperation> Operands)
{
    /// <summary>Code that catches the exception by its name, or asserts it, is trying values out.</summary>
    public bool IsExpectedToThrow
    {
        get
        {
            for (var child = Operation; child.Parent is { } parent; child = parent)
            {
                if (parent is ITryOperation attempt && attempt.Body == child && attempt.Catches.Any(CatchesViolations))
                {
                    return true;
                }

                if (
                    parent
                        is IArgumentOperation
                        {
                            Value: IDelegateCreationOperation,
                            Parent: IInvocationOperation assertion
                        }
                    && assertion.TargetMethod.Name.StartsWith("Throw", StringComparison.Ordinal)
                )
                {
                    return true;
                }
            }

            return false;
        }
    }

    private static bool CatchesViolations(ICatchClauseOperation handler) =>
        handler.ExceptionType?.Name is nameof(ArgumentOutOfRangeException) or nameof(ArgumentException);
}
