using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>The diagnostics on C# code. The rules that run at run time too write the messages of the first two.</summary>
internal static class Descriptors
{
    private const string Category = "PanelSdk.Usage";

    public static readonly DiagnosticDescriptor OutOfRange = new(
        "PANEL001",
        "A value is outside the panel's limit",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL001"),
        helpLinkUri: HelpLinks.For("PANEL001")
    );

    public static readonly DiagnosticDescriptor IllegalCombination = new(
        "PANEL002",
        "Values that are each in range are illegal together",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL002"),
        helpLinkUri: HelpLinks.For("PANEL002")
    );

    public static readonly DiagnosticDescriptor InvalidWithin = new(
        "PANEL003",
        "A [Within] cannot be checked",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL003"),
        helpLinkUri: HelpLinks.For("PANEL003")
    );

    public static readonly DiagnosticDescriptor UnseenType = new(
        "PANEL020",
        "A JSON context cannot see a type of this project's specs",
        "The JSON source generator cannot see {0}, which is generated in this project. Move the spec file to a class "
            + "library that this project references, or store the value as a string with ToString and Parse.",
        "PanelSdk.Build",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL020"),
        helpLinkUri: HelpLinks.For("PANEL020")
    );

    public static readonly DiagnosticDescriptor NoSuchPin = new(
        "PANEL004",
        "The connector has no such pin",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL004"),
        helpLinkUri: HelpLinks.For("PANEL004")
    );

    public static readonly DiagnosticDescriptor IllegalValueArrives = new(
        "PANEL005",
        "One of the values that arrive here is illegal",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL005"),
        helpLinkUri: HelpLinks.For("PANEL005")
    );

    public static readonly DiagnosticDescriptor ControllerCannotSend = new(
        "PANEL006",
        "The controller cannot send this timing",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL006"),
        helpLinkUri: HelpLinks.For("PANEL006")
    );
}
