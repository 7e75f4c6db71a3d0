namespace PanelSdk;

/// <summary>Where a diagnostic's help page is.</summary>
internal static class HelpLinks
{
    public static string For(string diagnosticId) =>
        $"https://github.com/PanelSdk/PanelSdk/blob/main/docs/diagnostics/{diagnosticId}.md";
}
