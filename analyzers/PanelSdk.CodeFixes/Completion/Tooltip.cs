using System.Collections.Immutable;
using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;

namespace PanelSdk.CodeFixes;

/// <summary>A constant's declaration and summary, as hovering over it shows them.</summary>
internal static class Tooltip
{
    private static readonly SymbolDisplayFormat Declaration =
        SymbolDisplayFormat.MinimallyQualifiedFormat.AddMemberOptions(SymbolDisplayMemberOptions.IncludeConstantValue);

    public static CompletionDescription Of(ISymbol constant, CancellationToken cancellation)
    {
        // Roslyn's own descriptions put the declaration between these two tags, and csharp-ls shows none without them.
        var parts = ImmutableArray.Create(
            new TaggedText("CodeBlockStart", ""),
            new TaggedText(TextTags.Constant, constant.ToDisplayString(Declaration)),
            new TaggedText("CodeBlockEnd", "")
        );
        return CompletionDescription.Create(
            Summary(constant.GetDocumentationCommentXml(cancellationToken: cancellation)) is { } summary
                ? parts.Add(new(TextTags.LineBreak, "\n")).Add(new(TextTags.Text, summary))
                : parts
        );
    }

    private static string? Summary(string? xml)
    {
        try
        {
            // A comment in C# code has a root element. One from an XML file may have none.
            var summary = XElement
                .Parse($"<doc>{xml}</doc>", LoadOptions.PreserveWhitespace)
                .Descendants("summary")
                .FirstOrDefault();
            return summary is null
                ? null
                : string.Join(" ", summary.Value.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        }
        catch (XmlException)
        {
            return null;
        }
    }
}
