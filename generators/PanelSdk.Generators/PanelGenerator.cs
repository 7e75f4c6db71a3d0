using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using PanelSdk.Specs;

namespace PanelSdk.Generators;

/// <summary>Turns each <c>*.panel.yaml</c> of a project into a class of pins, limits and timings.</summary>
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
        var clashes = files
            .Select(static (file, _) => file.Identity)
            .Collect()
            .Select(static (identities, _) => ModelClashes.Find(identities));

        var panels = files
            .Combine(clashes)
            .Select(
                static (both, _) =>
                    both.Left.Spec is { } spec && both.Right.Keeps(both.Left.Identity)
                        ? new PanelSource(both.Left.Identity.Path, spec, both.Left.Namespace)
                        : null
            )
            .Where(static panel => panel is not null)
            .Select(static (panel, _) => panel!)
            .Combine(options)
            .WithTrackingName("Emit");

        context.RegisterSourceOutput(files.Select(static (file, _) => file.Errors), SpecDiagnostics.Report);
        context.RegisterSourceOutput(clashes, static (output, found) => SpecDiagnostics.Report(output, found.Errors));
        context.RegisterSourceOutput(panels, static (output, both) => AddPanel(output, both.Left, both.Right));

        var catalog = panels
            .Where(static both => both.Right.IsCatalog)
            .Select(static (both, _) => both.Left.Spec.Model)
            .Collect()
            .Combine(options);
        context.RegisterSourceOutput(catalog, static (output, both) => AddCatalog(output, both.Left, both.Right));
    }

    private static void AddPanel(SourceProductionContext output, PanelSource panel, GeneratorOptions options)
    {
        try
        {
            var code = PanelEmitter.Emit(
                panel.Spec,
                panel.Namespace ?? options.RootNamespace,
                options.HasRecords,
                output.CancellationToken
            );
            output.AddSource($"{CSharpNames.Identifier(panel.Spec.Model)}.g.cs", code);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            SpecDiagnostics.Report(output, new(SpecDiagnostics.Crash(panel.Path, error)));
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
            output.AddSource("PanelCatalog.g.cs", CatalogEmitter.Emit(models, options.RootNamespace));
        }
    }

    private sealed record PanelSource(string Path, PanelSpec Spec, string? Namespace);
}
