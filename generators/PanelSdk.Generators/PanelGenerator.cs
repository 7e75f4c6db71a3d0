using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using PanelSdk.Specs;

namespace PanelSdk.Generators;

/// <summary>Turns each <c>*.panel.yaml</c> of a project into a class of pins, limits and timings, and each controller into one too.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class PanelGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Nothing here looks at the compilation, so an edit to C# code redoes nothing.
        var options = context
            .AnalyzerConfigOptionsProvider.Combine(context.ParseOptionsProvider)
            .Select(static (both, _) => GeneratorOptions.From(both.Left.GlobalOptions, both.Right));

        var files = context
            .AdditionalTextsProvider.Where(static file => SpecReader.IsSpecPath(file.Path))
            .Select(ReadFile.From)
            .WithTrackingName("Read");

        // A list that rarely changes, so that one file's edit leaves the others cached.
        var identities = files.Select(static (file, _) => file.Identity).Collect();
        var controllers = ControllerPipeline.Read(context);
        var clashes = identities
            .Combine(controllers.Select(static (file, _) => file.Identity).Collect())
            .Select(static (all, _) => ModelClashes.Find(all.Left.Concat(all.Right)));
        ControllerPipeline.Emit(context, controllers, clashes, options);

        var panels = files
            .Combine(clashes)
            .Select(static (both, _) => Accept(both.Left, both.Right))
            .Where(static panel => panel is not null)
            .Select(static (panel, _) => panel!)
            .Combine(options)
            .WithTrackingName("Emit");

        var catalog = panels
            .Where(static both => both.Right.IsCatalog)
            .Select(static (both, _) => both.Left.Spec.Model)
            .Collect()
            .Combine(options);

        context.RegisterSourceOutput(files.Select(static (file, _) => file.Errors), SpecDiagnostics.Report);
        context.RegisterSourceOutput(clashes, static (output, found) => SpecDiagnostics.Report(output, found.Errors));
        context.RegisterSourceOutput(panels, static (output, both) => AddPanel(output, both.Left, both.Right));
        context.RegisterSourceOutput(catalog, static (output, both) => AddCatalog(output, both.Left, both.Right));
    }

    /// <summary>The file's panel, unless the file has errors or loses its name to another.</summary>
    private static AcceptedPanel? Accept(ReadFile file, ModelClashes clashes)
    {
        if (file.Spec is null || !clashes.Keeps(file.Identity))
        {
            return null;
        }

        return new AcceptedPanel(file.Identity.Path, file.Spec, file.Namespace, file.InferredRoles);
    }

    private static void AddPanel(SourceProductionContext output, AcceptedPanel panel, GeneratorOptions options)
    {
        try
        {
            var typeNamespace = panel.Namespace ?? options.RootNamespace;
            var code = PanelEmitter.Emit(panel.Spec, typeNamespace, options, output.CancellationToken);
            output.AddSource($"{CSharpNames.Identifier(panel.Spec.Model)}.g.cs", code.ToFileText());
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var crash = SpecDiagnostics.Crash(panel.Path, error);
            SpecDiagnostics.Report(output, new ValueList<SpecError>(crash));
        }
    }

    private static void AddCatalog(
        SourceProductionContext output,
        ImmutableArray<string> models,
        GeneratorOptions options
    )
    {
        if (options.IsCatalog)
        {
            var code = CatalogEmitter.Emit(models, options.RootNamespace);
            output.AddSource("PanelCatalog.g.cs", code.ToFileText());
        }
    }

    private sealed record AcceptedPanel(string Path, PanelSpec Spec, string? Namespace, ValueList<bool> InferredRoles);
}
