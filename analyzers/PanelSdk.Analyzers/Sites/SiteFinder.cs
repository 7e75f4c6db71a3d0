using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Finds the sites in a member. Much of a project passes through here, so it looks only at symbols, never at values.</summary>
internal sealed class SiteFinder
{
    // Deeper code waits in a queue, so that a sum of a thousand terms does not use up the stack.
    private const int DeepestRecursion = 50;

    private readonly List<Site> _sites = [];
    private readonly Queue<IOperation> _pending = new();
    private readonly ProjectFacts _project;
    private readonly ISymbol _owner;
    private readonly CancellationToken _cancellation;
    private bool _hasMetLocalFunction;

    private SiteFinder(ProjectFacts project, ISymbol owner, CancellationToken cancellation)
    {
        _project = project;
        _owner = owner;
        _cancellation = cancellation;
    }

    public static List<Site> In(IOperation code, ISymbol owner, ProjectFacts project, CancellationToken cancellation)
    {
        if (!project.Leads.MayHaveSite(code.Syntax))
        {
            return [];
        }

        if (
            code is IMethodBodyOperation { BlockBody: { } body, ExpressionBody: null }
            && project.Leads.For(code.Syntax) is { } leads
        )
        {
            var byLeads = new SiteFinder(project, owner, cancellation);
            byLeads.Walk(leads.StatementsOf(body));

            // Any other statement may call a local function that has a site.
            if (!byLeads._hasMetLocalFunction)
            {
                return byLeads._sites;
            }
        }

        var finder = new SiteFinder(project, owner, cancellation);
        finder.Walk([code]);
        return finder._sites;
    }

    // One walk of our own is cheaper than a callback for each of a dozen kinds of operation.
    private void Walk(IEnumerable<IOperation> parts)
    {
        foreach (var part in parts)
        {
            Visit(part, depth: 0);
        }

        while (_pending.Count > 0)
        {
            Visit(_pending.Dequeue(), depth: 0);
        }
    }

    /// <summary>
    /// <see cref="IOperation"/> has over a hundred classes, so a call through it is slow to dispatch. The usual kinds
    /// therefore give their parts by name, through an interface that has one class.
    /// </summary>
    private void Visit(IOperation? operation, int depth)
    {
        if (operation is null)
        {
            return;
        }

        if (depth > DeepestRecursion)
        {
            _pending.Enqueue(operation);
            return;
        }

        var kind = operation.Kind;
        switch (kind)
        {
            case OperationKind.Literal
            or OperationKind.LocalReference
            or OperationKind.ParameterReference
            or OperationKind.InstanceReference:
                break;
            case OperationKind.Block:
                VisitBlock((IBlockOperation)operation, depth + 1);
                break;
            case OperationKind.ExpressionStatement:
                Visit(((IExpressionStatementOperation)operation).Operation, depth + 1);
                break;
            case OperationKind.Invocation:
                VisitCall((IInvocationOperation)operation, depth + 1);
                break;
            case OperationKind.SimpleAssignment:
                VisitAssignment((ISimpleAssignmentOperation)operation, depth + 1);
                break;
            case OperationKind.Binary:
                var binary = (IBinaryOperation)operation;
                Visit(binary.LeftOperand, depth + 1);
                Visit(binary.RightOperand, depth + 1);
                break;
            default:
                VisitOther(operation, kind, depth + 1);
                break;
        }
    }

    private void VisitBlock(IBlockOperation block, int depth)
    {
        foreach (var statement in block.Operations)
        {
            _cancellation.ThrowIfCancellationRequested();
            Visit(statement, depth);
        }
    }

    private void VisitCall(IInvocationOperation call, int depth)
    {
        var (receiver, arguments) = (call.Instance, call.Arguments);
        LookAtCall(call, call.TargetMethod, receiver, arguments);
        Visit(receiver, depth);
        foreach (var argument in arguments)
        {
            Visit(argument.Value, depth);
        }
    }

    private void VisitAssignment(ISimpleAssignmentOperation assignment, int depth)
    {
        var (target, value) = (assignment.Target, assignment.Value);
        LookAtAssignment(target, value);
        Visit(target, depth);
        Visit(value, depth);
    }

    private void VisitOther(IOperation operation, OperationKind kind, int depth)
    {
        _cancellation.ThrowIfCancellationRequested();
        Look(operation, kind);
        foreach (var child in operation.ChildOperations)
        {
            Visit(child, depth);
        }
    }

    private void Look(IOperation operation, OperationKind kind)
    {
        switch (kind)
        {
            case OperationKind.ObjectCreation
                when operation is IObjectCreationOperation { Constructor: { } constructor } creation:
                LookAtCall(creation, constructor, receiver: null, creation.Arguments);
                break;
            case OperationKind.PropertyReference:
                var property = (IPropertyReferenceOperation)operation;
                LookAtCall(property, property.Property, property.Instance, property.Arguments);
                break;
            case OperationKind.DeconstructionAssignment or OperationKind.CoalesceAssignment:
                var assignment = (IAssignmentOperation)operation;
                LookAtAssignment(assignment.Target, assignment.Value);
                break;
            case OperationKind.FieldInitializer
            or OperationKind.PropertyInitializer
            or OperationKind.ParameterInitializer:
                LookAtInitializer((ISymbolInitializerOperation)operation);
                break;
            case OperationKind.LocalFunction or OperationKind.AnonymousFunction:
                _hasMetLocalFunction |= kind == OperationKind.LocalFunction;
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
        if (callee.HasAnythingToCheck)
        {
            AddSitesOfCall(call, member, callee, receiver, arguments);
        }
    }

    private void AddSitesOfCall(
        IOperation call,
        ISymbol member,
        Callee callee,
        IOperation? receiver,
        ImmutableArray<IArgumentOperation> arguments
    )
    {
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
