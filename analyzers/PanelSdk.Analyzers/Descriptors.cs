using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>The diagnostics on C# code. The rules that run at run time too write their messages.</summary>
internal static class Descriptors
{
    private const string Category = "PanelSdk.Usage";

    public static readonly DiagnosticDescriptor OutOfRange =
        new("PANEL001", "A value is outside the panel's limit", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: HelpLinks.For("PANEL001"));

    public static readonly DiagnosticDescriptor IllegalCombination =
        new("PANEL002", "Values that are each in range are illegal together", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: HelpLinks.For("PANEL002"));
}
