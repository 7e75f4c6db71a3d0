using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PanelSdk.Analyzers;

namespace PanelSdk.CodeFixes;

/// <summary>Matches an argument to parameters in a call that is too unfinished for the compiler to resolve.</summary>
internal static class Overloads
{
    /// <summary>The parameter that takes the argument, in each overload that the arguments before it fit.</summary>
    public static IEnumerable<ISymbol> ParametersAt(
        BaseArgumentListSyntax list,
        int index,
        SemanticModel model,
        CancellationToken cancellation
    )
    {
        foreach (var member in Candidates(list.Parent, model, cancellation))
        {
            if (!model.IsAccessible(list.SpanStart, member))
            {
                continue;
            }

            if (ParameterOf(member, list, index) is not { RefKind: RefKind.None or RefKind.In } taker)
            {
                continue;
            }

            bool FitsAnotherParameter(int at) =>
                ParameterOf(member, list, at) is { } earlier
                && earlier.Ordinal != taker.Ordinal
                && Fits(list.Arguments[at], earlier, model, cancellation);

            if (Enumerable.Range(0, index).All(FitsAnotherParameter))
            {
                yield return AsDeclared(taker, member);
            }
        }
    }

    private static IEnumerable<ISymbol> Candidates(
        SyntaxNode? call,
        SemanticModel model,
        CancellationToken cancellation
    )
    {
        switch (call)
        {
            case InvocationExpressionSyntax invocation:
                var callee = model.GetTypeInfo(invocation.Expression, cancellation).Type;
                if (callee is INamedTypeSymbol { DelegateInvokeMethod: { } invoke })
                {
                    return [invoke];
                }

                return model.GetMemberGroup(invocation.Expression, cancellation);
            case ObjectCreationExpressionSyntax creation:
                return Constructors(model.GetSymbolInfo(creation.Type, cancellation).Symbol);
            case ImplicitObjectCreationExpressionSyntax creation:
                var target = model.GetTypeInfo(creation, cancellation).ConvertedType;
                return Constructors(ValueTypes.WithoutNullable(target));
            case ConstructorInitializerSyntax or PrimaryConstructorBaseTypeSyntax:
                var guess = Guesses(model.GetSymbolInfo(call, cancellation)).FirstOrDefault();
                return Constructors(guess?.ContainingType);
            case ElementAccessExpressionSyntax:
                return Guesses(model.GetSymbolInfo(call, cancellation));
            default:
                return [];
        }
    }

    /// <summary>The parameter for an argument: by its label if it has one, or else by its position.</summary>
    private static IParameterSymbol? ParameterOf(ISymbol member, BaseArgumentListSyntax list, int index)
    {
        var parameters = Inheritance.ParametersOf(member);
        if (list.Arguments.ElementAtOrDefault(index)?.NameColon is not { } label)
        {
            return parameters.ElementAtOrDefault(index);
        }

        return parameters.FirstOrDefault(parameter => parameter.Name == label.Name.Identifier.ValueText);
    }

    /// <summary>An extension method's attributes are on its static form, where the receiver comes first.</summary>
    private static IParameterSymbol AsDeclared(IParameterSymbol parameter, ISymbol member) =>
        member is IMethodSymbol { ReducedFrom: { } declared } ? declared.Parameters[parameter.Ordinal + 1] : parameter;

    private static IEnumerable<ISymbol> Constructors(ISymbol? type) =>
        (type as INamedTypeSymbol)?.InstanceConstructors ?? Enumerable.Empty<ISymbol>();

    private static ImmutableArray<ISymbol> Guesses(SymbolInfo info) =>
        info.Symbol is { } bound ? ImmutableArray.Create(bound) : info.CandidateSymbols;

    /// <summary>An argument rules an overload out only if its type is known and cannot convert.</summary>
    private static bool Fits(
        ArgumentSyntax argument,
        IParameterSymbol parameter,
        SemanticModel model,
        CancellationToken cancellation
    )
    {
        if (parameter.RefKind != RefKind.None || parameter.ContainingSymbol is IMethodSymbol { IsGenericMethod: true })
        {
            return true;
        }

        var isTypeUnknown = model.GetTypeInfo(argument.Expression, cancellation).Type is null or IErrorTypeSymbol;
        return isTypeUnknown || model.ClassifyConversion(argument.Expression, parameter.Type).IsImplicit;
    }
}
