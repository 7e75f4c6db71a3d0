using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Reports constants that a panel would not accept.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PanelAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Descriptors.OutOfRange, Descriptors.IllegalCombination);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var modes = new ConcurrentDictionary<INamedTypeSymbol, ModeClass?>(SymbolEqualityComparer.Default);
            start.RegisterOperationAction(call => Check(call, modes), OperationKind.Invocation, OperationKind.ObjectCreation);
        });
    }

    private static void Check(OperationAnalysisContext context, ConcurrentDictionary<INamedTypeSymbol, ModeClass?> modes)
    {
        var (method, arguments) = context.Operation is IInvocationOperation call
            ? (call.TargetMethod, call.Arguments)
            : (((IObjectCreationOperation)context.Operation).Constructor, ((IObjectCreationOperation)context.Operation).Arguments);
        var known = arguments.Where(argument => argument.Parameter is not null).OrderBy(argument => argument.Parameter!.Ordinal).Select(argument => Constant(argument.Value)).ToList();
        var mode = method is null ? null : modes.GetOrAdd(method.ContainingType, ModeClass.From)?.Mode;
        var violations = (mode, method?.Name, known) switch
        {
            (not null, ".ctor", [{ } rate, { } h, { } v]) => TimingCheck.ByFrameRate(mode, new(rate, (int)h, (int)v)),
            (not null, "FromClock", [{ } clock, { } h, { } v]) => TimingCheck.ByClock(mode, clock, (int)h, (int)v),
            _ => [.. arguments.SelectMany(CheckWithin)],
        };
        foreach (var violation in violations.Where((violation, index) => violation.Parameter is not null || index == 0))
        {
            var argument = arguments.FirstOrDefault(argument => argument.Parameter?.Name == violation.Parameter);
            context.ReportDiagnostic(Diagnostic.Create(
                argument is null ? Descriptors.IllegalCombination : Descriptors.OutOfRange, (argument?.Value ?? context.Operation).Syntax.GetLocation(), violation.Message));
        }
    }

    private static IEnumerable<Violation> CheckWithin(IArgumentOperation argument) => argument.Parameter is { } parameter && Constant(argument.Value) is { } value
        ? parameter.GetAttributes()
            .Where(attribute => attribute.Is(SdkAttributes.Within) && attribute.ConstructorArguments.Length == 1)
            .Select(attribute => LimitClass.From(attribute.ConstructorArguments[0].Value as ITypeSymbol))
            .Select(limit => limit is null ? null : RangeRule.Check(limit.Subject, limit.Limit, value, parameter.Name))
            .OfType<Violation>()
        : [];

    private static double? Constant(IOperation value) => value.ConstantValue.Value is (int or long or double) and var number
        ? Convert.ToDouble(number, CultureInfo.InvariantCulture)
        : null;
}
