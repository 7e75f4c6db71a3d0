using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using PanelSdk.Specs;

namespace PanelSdk.Generators;

/// <summary>A spec's errors as compiler diagnostics.</summary>
internal static class SpecDiagnostics
{
    private const string Category = "PanelSdk.Spec";

    // One field each, since that is where release tracking looks for them.
    private static readonly DiagnosticDescriptor Internal = new(
        "PANEL100",
        "PanelSdk failed on a spec file",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: HelpLinks.For("PANEL100")
    );
    private static readonly DiagnosticDescriptor Unreadable = new(
        "PANEL101",
        "A spec file is not readable YAML",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: HelpLinks.For("PANEL101")
    );
    private static readonly DiagnosticDescriptor Key = new(
        "PANEL102",
        "A key is unknown, doubled or missing",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: HelpLinks.For("PANEL102")
    );
    private static readonly DiagnosticDescriptor Value = new(
        "PANEL103",
        "A value or its unit is not valid",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: HelpLinks.For("PANEL103")
    );
    private static readonly DiagnosticDescriptor Contradiction = new(
        "PANEL104",
        "Values of a spec contradict each other",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: HelpLinks.For("PANEL104")
    );
    private static readonly DiagnosticDescriptor Timing = new(
        "PANEL105",
        "A mode has no legal timing, or an illegal typical one",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: HelpLinks.For("PANEL105")
    );
    private static readonly DiagnosticDescriptor Pins = new(
        "PANEL106",
        "A pin table is not whole",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: HelpLinks.For("PANEL106")
    );
    private static readonly DiagnosticDescriptor Name = new(
        "PANEL107",
        "Names collide",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: HelpLinks.For("PANEL107")
    );
    private static readonly DiagnosticDescriptor TooLarge = new(
        "PANEL108",
        "A spec file is past a size limit",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: HelpLinks.For("PANEL108")
    );
    private static readonly DiagnosticDescriptor NewerFormat = new(
        "PANEL109",
        "A spec file has a newer format",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: HelpLinks.For("PANEL109")
    );
    private static readonly DiagnosticDescriptor Erratum = new(
        "PANEL110",
        "An erratum touches nothing",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: HelpLinks.For("PANEL110")
    );

    private static readonly DiagnosticDescriptor[] Descriptors =
    [
        Internal,
        Unreadable,
        Key,
        Value,
        Contradiction,
        Timing,
        Pins,
        Name,
        TooLarge,
        NewerFormat,
        Erratum,
    ];

    /// <summary>An exception that leaves a generator is only a warning, and takes every other spec down with it. This is an error on one file.</summary>
    public static SpecError Crash(string path, Exception error) =>
        new(
            SpecFault.Internal,
            path,
            SourcePosition.Start,
            $"PanelSdk failed on this file, which is a bug in PanelSdk. Please report it with the file. {error.GetType().Name}: {error.Message}"
        );

    public static void Report(SourceProductionContext output, ValueList<SpecError> errors)
    {
        foreach (var error in errors)
        {
            var (line, column) = (error.Position.Line - 1, error.Position.Column - 1);
            var lines = new LinePositionSpan(new(line, column), new(line, column + error.Position.Length));
            var descriptor = Descriptors.First(known => known.Id == error.Id);
            output.ReportDiagnostic(
                Diagnostic.Create(descriptor, Location.Create(error.Path, default, lines), error.Message)
            );
        }
    }
}
