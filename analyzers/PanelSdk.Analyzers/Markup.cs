using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>The user's C# in Razor files. The compiler sees it inside generated code, with <c>#line</c> directives that lead back.</summary>
internal static class Markup
{
    private static readonly string[] Kinds = ["razor", "cshtml"];

    public static bool IsGeneratedFromIt(SyntaxTree tree) =>
        Kinds.Any(kind => tree.FilePath.IndexOf(kind + ".", StringComparison.OrdinalIgnoreCase) >= 0);

    public static bool Holds(Location location) =>
        location.GetMappedLineSpan() is { HasMappedPath: true, Path: var path }
        && Kinds.Any(kind => path.EndsWith("." + kind, StringComparison.OrdinalIgnoreCase));
}
