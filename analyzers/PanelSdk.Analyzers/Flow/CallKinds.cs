using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Whether a call comes back.</summary>
internal enum Returning
{
    /// <summary>It does, whatever its arguments: it prints, logs or stores them.</summary>
    Always,

    /// <summary>We cannot tell. It may be a guard.</summary>
    Perhaps,

    /// <summary>Its name says that it checks its arguments.</summary>
    IfArgumentsPass,

    Never,
}

/// <summary>Tells from a method's attributes, its name and its text whether a call to it comes back.</summary>
internal sealed class CallKinds(Compilation compilation)
{
    private static readonly string[] GuardPrefixes = ["Throw", "Assert", "Assume", "Ensure", "Require"];
    private static readonly string[] GuardTypes = ["Assert", "Guard", "Ensure", "Requires", "Contract"];
    private static readonly string[] ExitCalls = ["Environment.Exit", "Environment.FailFast"];
    private static readonly string[] QuietReceivers =
    [
        "Console.",
        "Debug.Write",
        "Trace.Write",
        "Math.",
        "Thread.Sleep",
        "Task.Delay",
        "nameof",
    ];

    private readonly ConcurrentDictionary<IMethodSymbol, Returning> _known = new(SymbolEqualityComparer.Default);

    public Returning Of(IMethodSymbol method) => _known.GetOrAdd(method.OriginalDefinition, Classify);

    /// <summary>The value of an argument with which the call does not return, by <c>[DoesNotReturnIf]</c>.</summary>
    public static bool? FatalValueOf(IParameterSymbol? parameter) =>
        parameter?.Type.SpecialType == SpecialType.System_Boolean
        && parameter
            .GetAttributes()
            .FirstOrDefault(attribute => attribute.AttributeClass?.Name == "DoesNotReturnIfAttribute")
            is { ConstructorArguments: [{ Value: bool fatal }] }
            ? fatal
            : null;

    /// <summary>The comparison with which one of the framework's <c>ThrowIf…</c> guards throws.</summary>
    public static BinaryOperatorKind? FatalComparisonOf(IMethodSymbol method) =>
        (method.ContainingType?.Name, method.Name) switch
        {
            (not nameof(ArgumentOutOfRangeException), _) => null,
            (_, "ThrowIfZero" or "ThrowIfEqual") => BinaryOperatorKind.Equals,
            (_, "ThrowIfNotEqual") => BinaryOperatorKind.NotEquals,
            (_, "ThrowIfNegative" or "ThrowIfLessThan") => BinaryOperatorKind.LessThan,
            (_, "ThrowIfNegativeOrZero" or "ThrowIfLessThanOrEqual") => BinaryOperatorKind.LessThanOrEqual,
            (_, "ThrowIfGreaterThan") => BinaryOperatorKind.GreaterThan,
            (_, "ThrowIfGreaterThanOrEqual") => BinaryOperatorKind.GreaterThanOrEqual,
            _ => null,
        };

    /// <summary>A member of the runtime library, or of a class that was generated from a spec.</summary>
    public static bool IsOfSdk(IMethodSymbol method) =>
        method.ContainingAssembly?.Name == SdkAttributes.AssemblyName
        || method.ContainingType is { } type
            && (type.Find(SdkAttributes.Timing) ?? type.Find(SdkAttributes.PowerDelays)) is not null
        || DimmingClass.Is(method.ContainingType);

    private static bool StartsWithAny(string text, string[] prefixes) =>
        prefixes.Any(prefix => text.StartsWith(prefix, StringComparison.Ordinal));

    public static SyntaxNode? BodyOf(SyntaxNode declaration) =>
        declaration switch
        {
            BaseMethodDeclarationSyntax method => (SyntaxNode?)method.Body ?? method.ExpressionBody,
            LocalFunctionStatementSyntax function => (SyntaxNode?)function.Body ?? function.ExpressionBody,
            _ => null,
        };

    /// <summary>A body with no <c>return</c> whose last statement throws or ends the process.</summary>
    private static bool NeverEnds(SyntaxNode body)
    {
        var last = body switch
        {
            BlockSyntax { Statements: [.., ExpressionStatementSyntax statement] } => statement.Expression,
            BlockSyntax block => block.Statements.LastOrDefault(),
            _ => (SyntaxNode)((ArrowExpressionClauseSyntax)body).Expression,
        };
        var isExit =
            last is InvocationExpressionSyntax call
            && ExitCalls.Any(exit => call.Expression.ToString().EndsWith(exit, StringComparison.Ordinal));

        // A stub will return one day, and the code after a call of it is worth checking now.
        var isStub = last?.ToString().Contains(nameof(NotImplementedException)) == true;
        var isFatal = isExit || (last is ThrowStatementSyntax or ThrowExpressionSyntax && !isStub);
        return isFatal && !body.DescendantNodes().Any(node => node is ReturnStatementSyntax or YieldStatementSyntax);
    }

    private static bool MayThrow(SyntaxNode node) =>
        node is ThrowStatementSyntax or ThrowExpressionSyntax or ConstructorInitializerSyntax
        || (node is InvocationExpressionSyntax call && !StartsWithAny(call.Expression.ToString(), QuietReceivers));

    private Returning Classify(IMethodSymbol method)
    {
        var isExit = ExitCalls.Contains($"{method.ContainingType?.Name}.{method.Name}");
        if (
            isExit
            || method.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "DoesNotReturnAttribute")
        )
        {
            return Returning.Never;
        }

        var declaration = FixedDeclarationOf(method);
        if (declaration is not null && !method.IsAsync && BodyOf(declaration) is { } body && NeverEnds(body))
        {
            return Returning.Never;
        }

        if (StartsWithAny(method.Name, GuardPrefixes) || GuardTypes.Contains(method.ContainingType?.Name))
        {
            return Returning.IfArgumentsPass;
        }

        var isQuiet =
            method.MethodKind != MethodKind.DelegateInvoke
            && (
                ValueTypes.IsFramework(method.ContainingType)
                || IsOfSdk(method)
                || method.IsImplicitlyDeclared
                || method.Name.StartsWith("Log", StringComparison.Ordinal)
                || declaration is RecordDeclarationSyntax { Members.Count: 0 }
                || (
                    declaration is not null
                    && BodyOf(declaration) is not null
                    && !declaration.DescendantNodes().Any(MayThrow)
                )
            );
        return isQuiet ? Returning.Always : Returning.Perhaps;
    }

    /// <summary>The text that a call is sure to run: in this project, and with no override.</summary>
    public SyntaxNode? FixedDeclarationOf(IMethodSymbol method)
    {
        var mayBeOverridden =
            (method.IsVirtual || method.IsAbstract || method.IsOverride)
            && !method.IsSealed
            && !method.ContainingType.IsSealed;
        return
            !mayBeOverridden
            && (method.PartialImplementationPart ?? method).DeclaringSyntaxReferences is [var declaration]
            && compilation.ContainsSyntaxTree(declaration.SyntaxTree)
            ? declaration.GetSyntax()
            : null;
    }
}
