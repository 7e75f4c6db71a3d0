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
    private const string TryPrefix = "Try";

    // No character commits an item, so typing a name or a number of one's own never turns into a limit.
    private static readonly CompletionItemRules OnlyWhenChosen = CompletionItemRules.Default.WithCommitCharacterRules(
        ImmutableArray.Create(CharacterSetModificationRule.Create(CharacterSetModificationKind.Replace))
    );

    /// <inheritdoc/>
    public override async Task ProvideCompletionsAsync(CompletionContext context)
    {
        var cancellation = context.CancellationToken;
        var root = await context.Document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        if (root is null || ValueSite.At(root, context.CompletionListSpan.Start) is not { } site)
        {
            return;
        }

        var model = await context.Document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        if (model is null)
        {
            return;
        }

        var code = new BoundCode(model, site.Opener.SpanStart);
        var offers = site.Receivers(model, cancellation).SelectMany(receiver => Offer.For(LimitsOf(receiver), code));
        var distinct = offers.GroupBy(offer => (offer.Code, offer.Name), (_, same) => same.First());
        context.AddItems(distinct.Select(ToItem));
    }

    /// <inheritdoc/>
    public override async Task<CompletionDescription?> GetDescriptionAsync(
        Document document,
        CompletionItem item,
        CancellationToken cancellationToken
    )
    {
        if (!item.Properties.TryGetValue(ConstantId, out var id))
        {
            return CompletionDescription.Empty;
        }

        var compilation = await document.Project.GetCompilationAsync(cancellationToken).ConfigureAwait(false);
        var constant = compilation is null
            ? null
            : DocumentationCommentId.GetFirstSymbolForDeclarationId(id, compilation);
        return constant is null ? CompletionDescription.Empty : Tooltip.Of(constant, cancellationToken);
    }

    /// <summary>The generated Try methods carry no attribute, so that the analyzer leaves them alone. Their throwing twins do.</summary>
    private static WithinLimit[] LimitsOf(ISymbol receiver)
    {
        if (receiver is not IParameterSymbol { ContainingSymbol: IMethodSymbol method } || !IsGeneratedTry(method))
        {
            return WithinLimit.On(receiver);
        }

        var twinName =
            method.Name == "TryCreate"
                ? WellKnownMemberNames.InstanceConstructorName
                : method.Name.Substring(TryPrefix.Length);
        var twinParameters = method
            .ContainingType.GetMembers(twinName)
            .SelectMany(twin => Inheritance.ParametersOf(twin));
        return [.. twinParameters.Where(parameter => parameter.Name == receiver.Name).SelectMany(WithinLimit.On)];
    }

    private static bool IsGeneratedTry(IMethodSymbol method) =>
        method.Name.StartsWith(TryPrefix, StringComparison.Ordinal)
        && method.ContainingType is { } type
        && (type.Find(SdkAttributes.Timing) ?? type.Find(SdkAttributes.PowerDelays)) is not null;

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
