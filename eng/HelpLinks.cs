using System.Reflection;

namespace PanelSdk;

/// <summary>Where a diagnostic's help page is.</summary>
internal static class HelpLinks
{
    // Empty unless the build sets PanelSdkRepositoryUrl. A made-up address would hand our users' clicks to a stranger.
    private static readonly string? RepositoryUrl = typeof(HelpLinks)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "PanelSdkRepositoryUrl")
        ?.Value;

    /// <summary>The page's address, or null where the build gave the project none.</summary>
    public static string? For(string diagnosticId) =>
        string.IsNullOrEmpty(RepositoryUrl) ? null : $"{RepositoryUrl}/blob/main/docs/diagnostics/{diagnosticId}.md";

    /// <summary>How to read the page without an address. An IDE shows this below the message.</summary>
    public static string OfflineHint(string diagnosticId) =>
        $"Run 'panel explain {diagnosticId}', or open docs/diagnostics/{diagnosticId}.md in the PanelSdk package.";
}
