using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using PanelSdk.Specs;

namespace PanelSdk.Generators;

/// <summary>A spec's errors as compiler diagnostics.</summary>
internal static class SpecDiagnostics
{
    private const string Category = "PanelSdk.Spec";
    private const string MessageAsGiven = "{0}";

    // One field each, since that is where release tracking looks for them.
    private static readonly DiagnosticDescriptor Internal = new(
        "PANEL100",
        "PanelSdk failed on a spec file",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL100"),
        helpLinkUri: HelpLinks.For("PANEL100")
    );

    private static readonly DiagnosticDescriptor Unreadable = new(
        "PANEL101",
        "A spec file is not readable YAML",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL101"),
        helpLinkUri: HelpLinks.For("PANEL101")
    );

    private static readonly DiagnosticDescriptor Key = new(
        "PANEL102",
        "A key is unknown, doubled or missing",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL102"),
        helpLinkUri: HelpLinks.For("PANEL102")
    );

    private static readonly DiagnosticDescriptor Value = new(
        "PANEL103",
        "A value or its unit is not valid",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL103"),
        helpLinkUri: HelpLinks.For("PANEL103")
    );

    private static readonly DiagnosticDescriptor Contradiction = new(
        "PANEL104",
        "Values of a spec contradict each other",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL104"),
        helpLinkUri: HelpLinks.For("PANEL104")
    );

    private static readonly DiagnosticDescriptor Timing = new(
        "PANEL105",
        "A mode has no legal timing, or an illegal typical one",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL105"),
        helpLinkUri: HelpLinks.For("PANEL105")
    );

    private static readonly DiagnosticDescriptor Pins = new(
        "PANEL106",
        "A pin table is not whole",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL106"),
        helpLinkUri: HelpLinks.For("PANEL106")
    );

    private static readonly DiagnosticDescriptor Name = new(
        "PANEL107",
        "Names collide",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL107"),
        helpLinkUri: HelpLinks.For("PANEL107")
    );

    private static readonly DiagnosticDescriptor TooLarge = new(
        "PANEL108",
        "A spec file is past a size limit",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL108"),
        helpLinkUri: HelpLinks.For("PANEL108")
    );

    private static readonly DiagnosticDescriptor NewerFormat = new(
        "PANEL109",
        "A spec file has a newer format",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL109"),
        helpLinkUri: HelpLinks.For("PANEL109")
    );

    private static readonly DiagnosticDescriptor Erratum = new(
        "PANEL110",
        "An erratum touches nothing",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL110"),
        helpLinkUri: HelpLinks.For("PANEL110")
    );

    private static readonly DiagnosticDescriptor PixelTotals = new(
        "PANEL111",
        "A mode's totals look like pixels, not clocks",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL111"),
        helpLinkUri: HelpLinks.For("PANEL111")
    );

    private static readonly DiagnosticDescriptor MaximumOnlyWait = new(
        "PANEL112",
        "A wait has only a maximum",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL112"),
        helpLinkUri: HelpLinks.For("PANEL112")
    );

    private static readonly DiagnosticDescriptor HalfPair = new(
        "PANEL113",
        "A pin looks like half of a pair",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL113"),
        helpLinkUri: HelpLinks.For("PANEL113")
    );

    private static readonly DiagnosticDescriptor NoTimingAtRate = new(
        "PANEL114",
        "A mode's limits leave no legal timing at its frame rate",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL114"),
        helpLinkUri: HelpLinks.For("PANEL114")
    );

    private static readonly DiagnosticDescriptor BusWidth = new(
        "PANEL115",
        "A bus has more or fewer signals than pins",
        MessageAsGiven,
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: HelpLinks.OfflineHint("PANEL115"),
        helpLinkUri: HelpLinks.For("PANEL115")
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
        PixelTotals,
        MaximumOnlyWait,
        HalfPair,
        NoTimingAtRate,
        BusWidth,
    ];

    /// <summary>
    /// An exception that leaves a generator is only a warning, and takes every other spec down with it. This is an
    /// error on one file.
    /// </summary>
    public static SpecError Crash(string path, Exception error)
    {
        var message =
            "PanelSdk failed on this file, which is a bug in PanelSdk. Please report it with the file. "
            + $"{error.GetType().Name}: {error.Message}";
        return new SpecError(SpecFault.Internal, path, SourcePosition.Start, message);
    }

    public static void Report(SourceProductionContext output, ValueList<SpecError> errors)
    {
        foreach (var error in errors)
        {
            var descriptor = Descriptors.First(known => known.Id == error.Id);
            output.ReportDiagnostic(Diagnostic.Create(descriptor, LocationOf(error), error.Message));
        }
    }

    private static Location LocationOf(SpecError error)
    {
        // A spec's lines and columns count from one, and Roslyn's from zero.
        var start = new LinePosition(error.Position.Line - 1, error.Position.Column - 1);
        var end = new LinePosition(start.Line, start.Character + error.Position.Length);
        return Location.Create(error.Path, textSpan: default, new LinePositionSpan(start, end));
    }
}
