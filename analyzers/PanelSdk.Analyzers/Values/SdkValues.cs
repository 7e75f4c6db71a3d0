using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>What is known of a mode, a timing or a part of one. An illegal timing is unknown: it has its own diagnostic.</summary>
internal static class SdkValues
{
    public static Value? Evaluate(IOperation operation, Func<IOperation, Value> valueOf, ProjectFacts project) =>
        operation switch
        {
            IPropertyReferenceOperation { Instance: { } instance } part => Part(part, valueOf(instance)),
            IPropertyReferenceOperation { Property: var property } => StaticProperty(property, operation, project),
            IDefaultValueOperation or IObjectCreationOperation { Arguments.IsEmpty: true } => Typical(
                project.ModeOf(operation.Type),
                operation
            ),
            IObjectCreationOperation { Constructor: { } constructor } creation => Made(
                creation,
                constructor,
                creation.Arguments,
                valueOf,
                project
            ),
            IInvocationOperation { TargetMethod.Name: "ToPanelTiming", Instance: { } instance }
                when valueOf(instance) is { Content: KnownTiming } same => same.AtLeast(Provenance.Traced),
            IInvocationOperation call => Made(call, call.TargetMethod, call.Arguments, valueOf, project),
            _ => null,
        };

    /// <summary>Whether a method is <c>ModeSpec.Create</c>, whose mode is its receiver.</summary>
    public static bool IsCreateOfModeSpec(IMethodSymbol method) =>
        method
            is {
                Name: "Create",
                ContainingType: { Name: nameof(ModeSpec), ContainingAssembly.Name: SdkAttributes.AssemblyName }
            };

    private static Value? Part(IPropertyReferenceOperation part, Value owner)
    {
        var name = part.Property.Name;
        if (owner.Content is ModeClass mode && name == "Typical")
        {
            return Typical(mode, part)?.AtLeast(Provenance.Traced);
        }

        if (owner.Content is not KnownTiming timing || timing.Read(name) is not { } content)
        {
            return null;
        }

        var isGiven = name is nameof(timing.FrameRateHz) or nameof(timing.HTotalClocks) or nameof(timing.VTotalLines);
        var value = Value.Computed(content, part, [owner]);
        return isGiven ? value : value.AtLeast(Provenance.Traced);
    }

    private static Value? StaticProperty(IPropertySymbol property, IOperation read, ProjectFacts project)
    {
        if (property.Name == "Typical")
        {
            return Typical(project.ModeOf(property.ContainingType), read);
        }

        if (property is { Name: "Spec", Type.Name: "ControllerSpec" })
        {
            return project.ControllerOf(property.ContainingType) is { } controller
                ? new(controller, Inputs.None)
                : null;
        }

        var isSpecOfMode = property is { Name: "Spec", Type.Name: nameof(ModeSpec) };
        return
            isSpecOfMode
            && project.ModeOf(property.ContainingType.GetTypeMembers("Timing").FirstOrDefault()) is { } mode
            ? new(mode, Inputs.None)
            : null;
    }

    private static Value? Typical(ModeClass? mode, IOperation operation) =>
        mode is not null && TimingCheck.Typical(mode.Mode) is var (rate, clocks, lines)
            ? Value.Written(new KnownTiming(rate, clocks, lines) { Mode = mode }, operation.Syntax)
            : null;

    private static Value? Made(
        IOperation call,
        IMethodSymbol method,
        ImmutableArray<IArgumentOperation> arguments,
        Func<IOperation, Value> valueOf,
        ProjectFacts project
    )
    {
        var receiver = (call as IInvocationOperation)?.Instance is { } instance ? valueOf(instance) : null;
        var mode = IsCreateOfModeSpec(method) ? receiver?.Content as ModeClass : project.ModeOf(method.ContainingType);
        if (mode is null || TimingForm.Of(method.Name, arguments.Length, mode.Mode) is not { } form)
        {
            return null;
        }

        List<Value> operands =
        [
            .. arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(argument => valueOf(argument.Value)),
        ];
        var inherited = (receiver?.Content as KnownTiming)?.Parts;
        double?[] given =
        [
            .. operands.Select((operand, slot) => operand.Content == Value.Null ? inherited?[slot] : operand.Number),
        ];
        if (!form.IsLegal(given))
        {
            return null;
        }

        var timing = Value.Computed(
            form.Known(given) with
            {
                Mode = mode,
                GivenPorches =
                    method.Name == "With" ? (receiver?.Content as KnownTiming)?.GivenPorches : form.PorchesIn(given),
            },
            call,
            receiver is null ? operands : [.. operands, receiver]
        );
        return IsCreateOfModeSpec(method) ? timing.AtLeast(Provenance.Traced) : timing;
    }
}
