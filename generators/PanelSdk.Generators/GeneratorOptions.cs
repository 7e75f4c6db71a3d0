using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Generators;

/// <summary>What the project says about the code to generate.</summary>
/// <param name="RootNamespace">For a spec that names none. Empty for the global namespace.</param>
/// <param name="HasRecords">Whether the language has record structs. .NET Framework projects default to C# 7.3.</param>
/// <param name="IsCatalog">Whether this is the runtime library, whose specs are the built-in catalog.</param>
internal sealed record GeneratorOptions(string RootNamespace, bool HasRecords, bool IsCatalog)
{
    public static GeneratorOptions From(AnalyzerConfigOptions project, ParseOptions language)
    {
        var isCatalog = project.TryGetValue("build_property.PanelSdkCatalog", out var catalog) && catalog == "true";
        var root = project.TryGetValue("build_property.RootNamespace", out var given) ? given : "";
        return new(
            isCatalog ? "PanelSdk.Panels" : NamespaceOf(root),
            language is CSharpParseOptions { LanguageVersion: >= LanguageVersion.CSharp10 },
            isCatalog
        );
    }

    /// <summary>MSBuild takes the root namespace from the project's file name, which need not be valid C#.</summary>
    private static string NamespaceOf(string root) =>
        string.Join(
            ".",
            root.Split('.')
                .Select(part => part.Trim().TrimStart('@'))
                .Where(part => part.Length > 0)
                .Select(CSharpNames.Identifier)
        );
}
