using System.Collections.Immutable;
using System.Composition;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.Tags;
using PanelSdk.Analyzers;

namespace PanelSdk.CodeFixes;

/// <summary>Offers a limit's Min, Typ and Max where a value of that limit is due.</summary>
/// <remarks>It has no trigger of its own: it joins the list that the editor opens.</remarks>
[ExportCompletionProvider(nameof(LimitCompletionProvider), LanguageNames.CSharp)]
[Shared]
public sealed class LimitCompletionProvider : CompletionProvider
{
    private const string ConstantId = "PanelSdk.Constant";

    // No character commits an item, so typing a name or a number of one's own never turns into a limit.
    private static readonly CompletionItemRules OnlyWhenChosen = CompletionItemRules.Default.WithCommitCharacterRules(
        ImmutableArray.Create(CharacterSetModificationRule.Create(CharacterSetModificationKind.Replace))
    );

    /// <inheritdoc/>
    public override async Task ProvideCompletionsAsync(CompletionContext context)
    {
        var cancellation = context.CancellationToken;
        if (
            await context.Document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false) is not { } root
            || ValueSite.At(root, context.CompletionListSpan.Start) is not { } site
            || await context.Document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model
        )
        {
            return;
        }

        var code = new BoundCode(model, site.Opener.SpanStart);
        var offers = site.Receivers(model, cancellation).SelectMany(receiver => Offer.For(LimitsOf(receiver), code));
        context.AddItems(offers.GroupBy(offer => (offer.Code, offer.Name), (_, same) => same.First()).Select(ToItem));
    }

    /// <inheritdoc/>
    public override async Task<CompletionDescription?> GetDescriptionAsync(
        Document document,
        CompletionItem item,
        CancellationToken cancellationToken
    ) =>
        item.Properties.TryGetValue(ConstantId, out var id)
        && await document.Project.GetCompilationAsync(cancellationToken).ConfigureAwait(false) is { } compilation
        && DocumentationCommentId.GetFirstSymbolForDeclarationId(id, compilation) is { } constant
            ? Tooltip.Of(constant, cancellationToken)
            : CompletionDescription.Empty;

    /// <summary>The generated Try methods carry no attribute, so that the analyzer leaves them alone. Their throwing twins do.</summary>
    private static WithinLimit[] LimitsOf(ISymbol receiver)
    {
        const string Try = "Try";
        if (
            receiver is IParameterSymbol { ContainingSymbol: IMethodSymbol { ContainingType: { } type } method }
            && method.Name.StartsWith(Try, StringComparison.Ordinal)
            && (type.Find(SdkAttributes.Timing) ?? type.Find(SdkAttributes.PowerDelays)) is not null
        )
        {
            var twins = type.GetMembers(
                method.Name == "TryCreate"
                    ? WellKnownMemberNames.InstanceConstructorName
                    : method.Name.Substring(Try.Length)
            );
            return
            [
                .. twins
                    .SelectMany(twin => Inheritance.ParametersOf(twin))
                    .Where(parameter => parameter.Name == receiver.Name)
                    .SelectMany(WithinLimit.On),
            ];
        }

        return WithinLimit.On(receiver);
    }

    // The label is the code itself, since some language servers insert the label and never ask for the change.
    private static CompletionItem ToItem(Offer offer, int rank) =>
        CompletionItem.Create(
            displayText: offer.Code,
            filterText: offer.Name,
            sortText: rank.ToString("D4", CultureInfo.InvariantCulture),
            properties: ImmutableDictionary<string, string>.Empty.Add(
                ConstantId,
                offer.Constant.GetDocumentationCommentId() ?? ""
            ),
            tags: ImmutableArray.Create(WellKnownTags.Constant, WellKnownTags.Public),
            rules: OnlyWhenChosen,
            inlineDescription: offer.Remark
        );
}
