using Microsoft.CodeAnalysis;

namespace PanelSdk.Tests.Generators;

/// <summary>What the generator makes of a project.</summary>
internal static class GeneratedCode
{
    public static GeneratorDriver Run(this TestProject project) =>
        project.CreateDriver().RunGenerators(project.CreateCompilation());

    /// <summary>The generated files by name.</summary>
    public static Dictionary<string, string> Files(this TestProject project)
    {
        var result = project.Run().GetRunResult().Results.Single();
        Assert.Null(result.Exception);
        return result.GeneratedSources.ToDictionary(file => file.HintName, file => file.SourceText.ToString());
    }

    /// <summary>The generated project, which must raise no warning.</summary>
    public static Compilation CompileStrictly(this TestProject project)
    {
        var (compilation, specErrors) = project.Generate();
        var complaints = specErrors
            .Concat(compilation.GetDiagnostics())
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .ToList();
        Assert.True(complaints.Count == 0, string.Join("\n", complaints.Take(10)));
        return compilation;
    }

    /// <summary>The <c>Spec</c> of the project's one panel, from the running code.</summary>
    public static PanelSpec LoadSpec(this TestProject project) =>
        (PanelSpec)
            project.Load().GetExportedTypes().Single(type => !type.IsNested).GetProperty("Spec")!.GetValue(null)!;
}
