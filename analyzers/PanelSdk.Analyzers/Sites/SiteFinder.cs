using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Finds the sites in a member. Every line of a project passes through here, so it looks only at symbols, never at values.</summary>
internal sealed class SiteFinder
{
    private readonly List<Site> _sites = [];
    private readonly Stack<IOperation> _pending = new();
    private readonly ProjectFacts _project;
    private readonly ISymbol _owner;

    private SiteFinder(ProjectFacts project, ISymbol owner)
    {
        _project = project;
        _owner = owner;
    }

    // One walk of our own is cheaper than a callback for each of a dozen kinds of operation.
    public static List<Site> In(IOperation code, ISymbol owner, ProjectFacts project, CancellationToken cancellation)
    {
        var finder = new SiteFinder(project, owner);
        finder.Visit(code);
        while (finder._pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var operation = finder._pending.Pop();
            finder.Look(operation);
            finder.VisitParts(operation);
        }

        return finder._sites;
    }

    private static bool IsLeaf(OperationKind kind) =>
        kind
            is OperationKind.Literal
                or OperationKind.LocalReference
                or OperationKind.ParameterReference
                or OperationKind.InstanceReference;

    private void Visit(IOperation? operation)
    {
        if (operation is not null && !IsLeaf(operation.Kind))
        {
            _pending.Push(operation);
        }
    }

    private void VisitParts(IOperation operation)
    {
        if (operation.Kind != OperationKind.Invocation)
        {
            foreach (var child in operation.ChildOperations)
            {
                Visit(child);
            }

            return;
        }

        // Most code is calls, and their parts are reached faster by name than through ChildOperations.
        var call = (IInvocationOperation)operation;
        Visit(call.Instance);
        foreach (var argument in call.Arguments)
        {
            Visit(argument.Value);
        }
    }

    private void Look(IOperation operation)
    {
        switch (operation.Kind)
        {
            case OperationKind.Invocation:
                var call = (IInvocationOperation)operation;
                LookAtCall(call, call.TargetMethod, call.Instance, call.Arguments);
                break;
            case OperationKind.ObjectCreation
                when operation is IObjectCreationOperation { Constructor: { } constructor } creation:
                LookAtCall(creation, constructor, receiver: null, creation.Arguments);
                break;
            case OperationKind.PropertyReference:
                var property = (IPropertyReferenceOperation)operation;
                LookAtCall(property, property.Property, property.Instance, property.Arguments);
                break;
            case OperationKind.SimpleAssignment
            or OperationKind.DeconstructionAssignment
            or OperationKind.CoalesceAssignment:
                var assignment = (IAssignmentOperation)operation;
                LookAtAssignment(assignment.Target, assignment.Value);
                break;
            case OperationKind.FieldInitializer
            or OperationKind.PropertyInitializer
            or OperationKind.ParameterInitializer:
                LookAtInitializer((ISymbolInitializerOperation)operation);
                break;
            case OperationKind.LocalFunction or OperationKind.AnonymousFunction:
                LookAtDefaults(operation);
                break;
            case OperationKind.Return when operation is IReturnOperation { ReturnedValue: { } returned }:
                AddWithin(MemberVariables.FunctionAround(operation) ?? _owner, returned);
                break;
            case OperationKind.Conversion
                when operation is IConversionOperation cast && NoSuchPinRule.ConnectorOf(cast) is { } connector:
                _sites.Add(new(SiteKind.Pin, cast, connector, [cast.Operand]));
                break;
        }
    }

    private void LookAtCall(
        IOperation call,
        ISymbol member,
        IOperation? receiver,
        ImmutableArray<IArgumentOperation> arguments
    )
    {
        if (arguments.IsEmpty && receiver is null)
        {
            return;
        }

        var callee = _project.CalleeOf(member);
        if (callee.LimitedReceiver is { } parameter && receiver is not null)
        {
            AddWithin(parameter, receiver);
        }

        if (callee.HasLimitedParameter && callee.Kind is not (SiteKind.Timing or SiteKind.PowerDelays))
        {
            // A default value is checked once, where it is declared.
            foreach (
                var argument in arguments.Where(argument =>
                    argument is { ArgumentKind: ArgumentKind.Explicit, Parameter.RefKind: not RefKind.Out }
                )
            )
            {
                AddWithin(argument.Parameter, argument.Value);
            }
        }

        if (callee.Kind is { } kind && !arguments.IsEmpty)
        {
            List<IOperation> operands = [.. arguments.Select(argument => argument.Value)];
            _sites.Add(
                new(
                    kind,
                    call,
                    member,
                    kind is SiteKind.Timing or SiteKind.Drive && receiver is not null
                        ? [.. operands, receiver]
                        : operands
                )
            );
        }
    }

    private void LookAtAssignment(IOperation target, IOperation value)
    {
        switch (target.Kind)
        {
            case OperationKind.Tuple when ((value as IConversionOperation)?.Operand ?? value) is ITupleOperation parts:
                var targets = ((ITupleOperation)target).Elements;
                for (var index = 0; index < Math.Min(targets.Length, parts.Elements.Length); index++)
                {
                    LookAtAssignment(targets[index], parts.Elements[index]);
                }

                break;
            case OperationKind.ParameterReference:
                var reference = (IParameterReferenceOperation)target;
                if (_project.LimitsOn(reference.Parameter).Length > 0 && !Placeholders.IsOne(reference, value))
                {
                    AddWithin(reference.Parameter, value);
                }

                break;
            case OperationKind.FieldReference or OperationKind.PropertyReference:
                AddWithin(((IMemberReferenceOperation)target).Member, value);
                break;
        }
    }

    private void LookAtInitializer(ISymbolInitializerOperation initializer)
    {
        ISymbol? target = initializer switch
        {
            IFieldInitializerOperation field => field.InitializedFields.FirstOrDefault(),
            IPropertyInitializerOperation property => property.InitializedProperties.FirstOrDefault(),
            _ => ((IParameterInitializerOperation)initializer).Parameter,
        };
        AddWithin(target, initializer.Value);
    }

    /// <summary>The default values of a local function or a lambda are not among its operations.</summary>
    private void LookAtDefaults(IOperation function)
    {
        foreach (
            var parameter in MemberVariables.FunctionOf(function)!.Parameters.Where(parameter => parameter.IsOptional)
        )
        {
            var declaration = parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
            if (
                declaration is ParameterSyntax { Default: { } written }
                && function.SemanticModel?.GetOperation(written) is IParameterInitializerOperation initializer
            )
            {
                AddWithin(parameter, initializer.Value);
            }
        }
    }

    private void AddWithin(ISymbol? target, IOperation value)
    {
        if (target is not null && _project.LimitsOn(target).Length > 0 && ValueTypes.IsCheckable(value))
        {
            _sites.Add(new(SiteKind.Within, value, target, [value]));
        }
    }
}
