using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using PanelSdk.Controllers;
using PanelSdk.Specs;

namespace PanelSdk.Generators;

/// <summary>The part of the generator that turns each <c>*.controller.yaml</c> into a class.</summary>
internal static class ControllerPipeline
{
    public static IncrementalValuesProvider<ControllerInput> Read(IncrementalGeneratorInitializationContext context) =>
        context
            .AdditionalTextsProvider.Where(static file => ControllerReader.IsControllerPath(file.Path))
            .Select(ControllerInput.From)
            .WithTrackingName("ReadController");

    public static void Emit(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<ControllerInput> files,
        IncrementalValueProvider<ModelClashes> clashes,
        IncrementalValueProvider<GeneratorOptions> options
    )
    {
        var controllers = files
            .Combine(clashes)
            .Where(static both => both.Left.Spec is not null && both.Right.Keeps(both.Left.Identity))
            .Select(static (both, _) => new Accepted(both.Left.Identity.Path, both.Left.Spec!, both.Left.Namespace))
            .Combine(options)
            .WithTrackingName("EmitController");

        var catalog = controllers
            .Where(static both => both.Right.IsCatalog)
            .Select(static (both, _) => both.Left.Spec)
            .Collect()
            .Combine(options);

        context.RegisterSourceOutput(files.Select(static (file, _) => file.Errors), SpecDiagnostics.Report);
        context.RegisterSourceOutput(controllers, static (output, both) => AddClass(output, both.Left, both.Right));
        context.RegisterSourceOutput(catalog, static (output, both) => AddCatalog(output, both.Left, both.Right));
    }

    private static void AddClass(SourceProductionContext output, Accepted controller, GeneratorOptions options)
    {
        try
        {
            var usualNamespace = options.IsCatalog ? ControllerEmitter.CatalogNamespace : options.RootNamespace;
            var code = ControllerEmitter.Emit(controller.Spec, controller.Namespace ?? usualNamespace, options.Dialect);
            output.AddSource($"{controller.Spec.ClassName}.g.cs", code.ToFileText());
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            SpecDiagnostics.Report(output, new ValueList<SpecError>(SpecDiagnostics.Crash(controller.Path, error)));
        }
    }

    private static void AddCatalog(
        SourceProductionContext output,
        ImmutableArray<ControllerSpec> controllers,
        GeneratorOptions options
    )
    {
        if (options.IsCatalog)
        {
            output.AddSource("ControllerCatalog.g.cs", ControllerEmitter.Catalog(controllers).ToFileText());
        }
    }

    private sealed record Accepted(string Path, ControllerSpec Spec, string? Namespace);
}

/// <summary>What the pipeline keeps of one controller's file. It compares by value.</summary>
internal sealed record ControllerInput(
    FileIdentity Identity,
    ControllerSpec? Spec,
    string? Namespace,
    ValueList<SpecError> Errors
)
{
    public static ControllerInput From(AdditionalText file, CancellationToken cancellation)
    {
        var nameless = new ControllerInput(
            new(file.Path, Model: null, SourcePosition.Start),
            Spec: null,
            Namespace: null,
            ValueList<SpecError>.Empty
        );
        try
        {
            if (!ReadFile.TryGetText(file, cancellation, out var text, out var unreadable))
            {
                return nameless with { Errors = new(unreadable) };
            }

            // A project that built before it had controllers may hold another tool's file with this ending.
            if (!ControllerReader.LooksLikeOurs(text))
            {
                return nameless;
            }

            var reading = ControllerReader.Read(text, file.Path, cancellation);
            return new(
                new(file.Path, reading.ClassName, reading.Places.Nearest("model")),
                reading.Spec,
                reading.Namespace,
                reading.Errors
            );
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return nameless with { Errors = new(SpecDiagnostics.Crash(file.Path, error)) };
        }
    }
}
