using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using PanelSdk.Analyzers;

namespace PanelSdk.CodeFixes;

/// <summary>Offers the fixes that the analyzer proved. They are edits to the text, so comments and layout stay as they are.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(PanelCodeFix))]
[Shared]
public sealed class PanelCodeFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("PANEL001", "PANEL002", "PANEL005");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(FixAllAsync);

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var fix in MenuOf(diagnostic))
            {
                var action = CodeAction.Create(
                    fix.Title,
                    cancellation => ApplyAsync(context.Document, fix.Edits, cancellation),
                    fix.Kind
                );
                context.RegisterCodeFix(action, diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static async Task<Document?> FixAllAsync(
        FixAllContext context,
        Document document,
        ImmutableArray<Diagnostic> diagnostics
    )
    {
        var edits = new List<TextChange>();
        foreach (var diagnostic in diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start))
        {
            var fix = FixList
                .From(diagnostic.Properties)
                .FirstOrDefault(offered => offered.Kind == context.CodeActionEquivalenceKey);

            // Two diagnostics of one call each carry a fix for the whole call. The first is enough.
            if (fix is not null && !Overlaps(fix, edits))
            {
                edits.AddRange(fix.Edits);
            }
        }

        return await ApplyAsync(document, edits, context.CancellationToken).ConfigureAwait(false);
    }

    private static bool Overlaps(Fix fix, List<TextChange> taken) =>
        fix.Edits.Any(edit => taken.Exists(other => other.Span.OverlapsWith(edit.Span)));

    /// <summary>Fix All needs every kind, but the menu shows the same edits once.</summary>
    private static IEnumerable<Fix> MenuOf(Diagnostic diagnostic) =>
        FixList.From(diagnostic.Properties).GroupBy(fix => string.Join(";", fix.Edits), (_, same) => same.First());

    private static async Task<Document> ApplyAsync(
        Document document,
        IEnumerable<TextChange> edits,
        CancellationToken cancellation
    )
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return document.WithText(text.WithChanges(edits.OrderBy(edit => edit.Span.Start)));
    }
}
