using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>A method of the user's that hands values on to a checked call, ready to be run with a caller's arguments.</summary>
internal sealed record Helper(IMethodSymbol Method, IReadOnlyList<Site> Sites, MemberCode Code, GraphShape Shape);

/// <summary>Finds the helpers of a project. A method is bound only if its text allows it to be one, and then once.</summary>
internal sealed class HelperMethods(ProjectFacts project)
{
    /// <summary>How many helpers a value is followed through.</summary>
    public const int LongestChain = 3;

    private readonly ConcurrentDictionary<SyntaxNode, Body?> _bodies = new();
    private readonly ConcurrentDictionary<(SyntaxNode Declaration, int Depth), Helper?> _helpers = new();

    /// <summary>Whether the method takes a value that we can follow, and uses it in a body that calls or assigns something.</summary>
    public bool MayBeOne(IMethodSymbol method)
    {
        if (
            method.Parameters.IsEmpty
            || project.CallKinds.FixedDeclarationOf(method) is not { } declaration
            || CallKinds.BodyOf(declaration) is null
            || !project.Leads.MayHaveSite(declaration)
            || CallKinds.IsOfSdk(method)
        )
        {
            return false;
        }

        // A call of a conditional method may not be compiled at all.
        if (method.IsConditional)
        {
            return false;
        }

        List<string> names = [];
        foreach (var parameter in method.Parameters)
        {
            if (MayHoldNumbers(parameter.Type))
            {
                names.Add(parameter.Name);
            }
        }

        return names.Count > 0 && MayHandOn(names, declaration);
    }

    /// <param name="method">The method that is called.</param>
    /// <param name="depth">How many helpers the call is already inside.</param>
    /// <param name="cancellation">Stops the binding.</param>
    public Helper? Find(IMethodSymbol method, int depth, CancellationToken cancellation)
    {
        if (
            depth >= LongestChain
            || project.CallKinds.FixedDeclarationOf(method.OriginalDefinition) is not { } declaration
        )
        {
            return null;
        }

        return _helpers.GetOrAdd((declaration, depth), _ => Create(declaration, depth, cancellation));
    }

    private static bool MayHandOn(List<string> parameters, SyntaxNode declaration)
    {
        var (handsSomethingOn, readsParameter) = (false, false);

        // The parameter list has no use of a parameter, and each node that is visited must first be built.
        foreach (var node in declaration.DescendantNodes(part => part is not ParameterListSyntax))
        {
            handsSomethingOn |= node is ArgumentSyntax or AssignmentExpressionSyntax or CastExpressionSyntax;
            readsParameter |= node is IdentifierNameSyntax name && parameters.Contains(name.Identifier.ValueText);
            if (handsSomethingOn && readsParameter)
            {
                return true;
            }
        }

        return false;
    }

    private static bool MayHoldNumbers(ITypeSymbol type) =>
        ValueTypes.WithoutNullable(type) switch
        {
            IArrayTypeSymbol array => MayHoldNumbers(array.ElementType),
            INamedTypeSymbol { IsTupleType: true } or { IsRecord: true } => true,
            INamedTypeSymbol { TypeArguments: [var element] } list when ValueTypes.IsFramework(list) => MayHoldNumbers(
                element
            ),
            var plain => ValueTypes.IsCheckable(plain!),
        };

    private static GraphShape? ShapeOf(IMethodSymbol function, GraphShape? outer, MemberCode code) =>
        outer is null
            ? null
            : code.LocalFunctionsOf(outer)
                .Select(local =>
                    SymbolEqualityComparer.Default.Equals(local.Function, function)
                        ? local.Shape
                        : ShapeOf(function, local.Shape, code)
                )
                .FirstOrDefault(shape => shape is not null);

    private Helper? Create(SyntaxNode declaration, int depth, CancellationToken cancellation)
    {
        if (_bodies.GetOrAdd(declaration, _ => Bind(declaration, cancellation)) is not { } body)
        {
            return null;
        }

        List<Site> sites = [.. body.Sites.Where(site => TakesValues(site, depth, cancellation))];
        if (sites.Count == 0)
        {
            return null;
        }

        var code = new MemberCode(MemberVariables.RootOf(body.Operation), sites, cancellation);
        var shape = body.Operation is ILocalFunctionOperation ? ShapeOf(body.Method, code.Shape, code) : code.Shape;
        return shape is null ? null : new(body.Method, sites, code, shape);
    }

    private bool TakesValues(Site site, int depth, CancellationToken cancellation) =>
        site is { Kind: not SiteKind.Delegate, IsExpectedToThrow: false }
        && site.Operands.Any(operand => !operand.ConstantValue.HasValue)
        && (site.Kind != SiteKind.Helper || Find((IMethodSymbol)site.Target, depth + 1, cancellation) is not null);

    private Body? Bind(SyntaxNode declaration, CancellationToken cancellation)
    {
        var model = project.ModelOf(declaration.SyntaxTree);
        return
            model.GetDeclaredSymbol(declaration, cancellation) is IMethodSymbol method
            && model.GetOperation(declaration, cancellation) is { } operation
            ? new(
                MemberVariables.FunctionOf(operation) ?? method,
                operation,
                SiteFinder.In(operation, method, project, cancellation)
            )
            : null;
    }

    private sealed record Body(IMethodSymbol Method, IOperation Operation, List<Site> Sites);
}
