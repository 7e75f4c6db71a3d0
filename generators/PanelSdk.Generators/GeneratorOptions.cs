using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Generators;

/// <summary>What the project says about the code to generate.</summary>
/// <param name="RootNamespace">For a spec that names none. Empty for the global namespace.</param>
/// <param name="Dialect">What the language allows. .NET Framework projects default to C# 7.3.</param>
/// <param name="IsCatalog">Whether this is the runtime library, whose specs are the built-in catalog.</param>
internal sealed record GeneratorOptions(string RootNamespace, Dialect Dialect, bool IsCatalog)
{
    private const string CatalogNamespace = "PanelSdk.Panels";

    public static GeneratorOptions From(AnalyzerConfigOptions project, ParseOptions language)
    {
        var isCatalog = BuildProperty(project, "PanelSdkCatalog") == "true";
        var rootNamespace = isCatalog ? CatalogNamespace : ValidNamespace(BuildProperty(project, "RootNamespace"));
        var hasRecords = language is CSharpParseOptions { LanguageVersion: >= LanguageVersion.CSharp10 };
        var hasStaticInterfaces = language is CSharpParseOptions { LanguageVersion: >= LanguageVersion.CSharp11 };
        return new GeneratorOptions(rootNamespace, new Dialect(hasRecords, hasStaticInterfaces), isCatalog);
    }

    private static string BuildProperty(AnalyzerConfigOptions project, string name) =>
        project.TryGetValue($"build_property.{name}", out var value) ? value : "";

    /// <summary>MSBuild takes the root namespace from the project's file name, which need not be valid C#.</summary>
    private static string ValidNamespace(string rootNamespace)
    {
        var parts = rootNamespace.Split('.').Select(part => part.Trim().TrimStart('@'));
        var identifiers = parts.Where(part => part.Length > 0).Select(CSharpNames.Identifier);
        return string.Join(".", identifiers);
    }
}
