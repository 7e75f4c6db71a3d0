using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Tells whether a test may be about a value, as in <c>if (IsLegal(lines))</c>, even where its outcome is unknown.</summary>
internal static class Dependencies
{
    public static bool Overlap(IEnumerable<IOperation> value, IEnumerable<IOperation> tests, Evaluator values) =>
        Of(value, values) is { Count: > 0 } origins && origins.Overlaps(Of(tests, values));

    /// <summary>The variables and members that expressions read, and those that their values come from.</summary>
    private static HashSet<ISymbol> Of(IEnumerable<IOperation> expressions, Evaluator values)
    {
        var symbols = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var pending = new Stack<IOperation>(expressions);
        while (pending.Count > 0)
        {
            foreach (var part in pending.Pop().DescendantsAndSelf())
            {
                ISymbol? symbol = part switch
                {
                    ILocalReferenceOperation local => local.Local,
                    IParameterReferenceOperation parameter => parameter.Parameter,
                    IMemberReferenceOperation member
                        when member.Member.ContainingType?.Find(SdkAttributes.Limit) is null => member.Member,
                    IInvocationOperation call when !ValueTypes.IsTimeSpan(call.TargetMethod.ContainingType) =>
                        call.TargetMethod,
                    _ => null,
                };
                if (symbol is not null && symbols.Add(symbol) && values.OnlyValueOf(part) is { } onlyValue)
                {
                    pending.Push(onlyValue);
                }
            }
        }

        return symbols;
    }
}
