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
        foreach (
            var member in Candidates(list.Parent, model, cancellation)
                .Where(member => model.IsAccessible(list.SpanStart, member))
        )
        {
            IParameterSymbol? ParameterOf(int at) =>
                list.Arguments.ElementAtOrDefault(at)?.NameColon is { } label
                    ? Inheritance
                        .ParametersOf(member)
                        .FirstOrDefault(parameter => parameter.Name == label.Name.Identifier.ValueText)
                    : Inheritance.ParametersOf(member).ElementAtOrDefault(at);

            if (
                ParameterOf(index) is { RefKind: RefKind.None or RefKind.In } taker
                && Enumerable
                    .Range(0, index)
                    .All(at =>
                        ParameterOf(at) is { } earlier
                        && earlier.Ordinal != taker.Ordinal
                        && Fits(list.Arguments[at], earlier, model, cancellation)
                    )
            )
            {
                // An extension method's attributes are on its static form.
                yield return member is IMethodSymbol { ReducedFrom: { } declared }
                    ? declared.Parameters[taker.Ordinal + 1]
                    : taker;
            }
        }
    }

    private static IEnumerable<ISymbol> Candidates(
        SyntaxNode? call,
        SemanticModel model,
        CancellationToken cancellation
    ) =>
        call switch
        {
            InvocationExpressionSyntax invocation => model.GetTypeInfo(invocation.Expression, cancellation).Type
                is INamedTypeSymbol { DelegateInvokeMethod: { } invoke }
                ? ImmutableArray.Create<ISymbol>(invoke)
                : model.GetMemberGroup(invocation.Expression, cancellation),
            ObjectCreationExpressionSyntax creation => Constructors(
                model.GetSymbolInfo(creation.Type, cancellation).Symbol
            ),
            ImplicitObjectCreationExpressionSyntax creation => Constructors(
                ValueTypes.WithoutNullable(model.GetTypeInfo(creation, cancellation).ConvertedType)
            ),
            ConstructorInitializerSyntax or PrimaryConstructorBaseTypeSyntax => Guesses(
                    model.GetSymbolInfo(call, cancellation)
                )
                .Take(1)
                .SelectMany(guess => Constructors(guess.ContainingType)),
            ElementAccessExpressionSyntax => Guesses(model.GetSymbolInfo(call, cancellation)),
            _ => [],
        };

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
    ) =>
        parameter.RefKind != RefKind.None
        || parameter.ContainingSymbol is IMethodSymbol { IsGenericMethod: true }
        || model.GetTypeInfo(argument.Expression, cancellation).Type is null or IErrorTypeSymbol
        || model.ClassifyConversion(argument.Expression, parameter.Type).IsImplicit;
}
