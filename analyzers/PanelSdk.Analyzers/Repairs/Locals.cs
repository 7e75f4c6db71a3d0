using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Finds what else a change to a local would touch.</summary>
internal static class Locals
{
    public static IEnumerable<ILocalReferenceOperation> UsesOf(ILocalSymbol local, IOperation inSameMember) =>
        MemberVariables
            .RootOf(inSameMember)
            .Descendants()
            .OfType<ILocalReferenceOperation>()
            .Where(use => SymbolEqualityComparer.Default.Equals(use.Local, local));

    /// <summary>The initialiser of the local that this code reads, if nothing else reads it. Otherwise null.</summary>
    public static IOperation? InitializerOfOnlyUse(IOperation site, Evaluator evaluator) =>
        site switch
        {
            IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion => InitializerOfOnlyUse(
                conversion.Operand,
                evaluator
            ),
            ILocalReferenceOperation use when UsesOf(use.Local, use).Count() == 1 => evaluator.OnlyValueOf(use),
            _ => null,
        };
}
