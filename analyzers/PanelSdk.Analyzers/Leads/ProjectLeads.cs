using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PanelSdk.Analyzers;

/// <summary>Tells from a project's text which code can hold a site, so that the rest is never walked or bound again.</summary>
/// <remarks>
/// A file that reaches neither the SDK nor a <c>[Within]</c> by any chain of names has no site. In one that reaches only the
/// SDK, each site stands by a lead: the name of a checked call, a connector or a helper. A <c>[Within]</c> can be met with no
/// name, as in a <c>return</c>, so a file that reaches one is walked whole.
/// </remarks>
internal sealed class ProjectLeads
{
    private static readonly string[] CheckedCalls =
    [
        "Timing",
        "FromClock",
        "FromPorches",
        "With",
        "Create",
        "PowerDelays",
        "Dimming",
        "WithBrightness",
        "Drive",
    ];

    // A file that is missing here is walked whole.
    private readonly Dictionary<SyntaxTree, FileLeads> _leadsByFile = [];

    public ProjectLeads(
        Compilation compilation,
        Libraries libraries,
        ConditionalWeakTable<SyntaxTree, FileOutline> outlines,
        CancellationToken cancellation
    )
    {
        var scanner = new WordScanner();
        List<FileOutline> files =
        [
            .. compilation.SyntaxTrees.Select(tree => outlines.GetValue(tree, _ => new(tree, scanner, cancellation))),
        ];
        var fromSpecs = files.FindAll(file => file.IsFromSpec);

        var limits = libraries.EntrancesOfOthers();
        limits.AddType(SdkAttributes.Within);
        var withoutLimits = NotReaching(limits, files, cancellation);

        var sdk = libraries.EntrancesOfSdk();
        sdk.AddTypes(fromSpecs.SelectMany(file => file.Whole.Entrances.Names));
        var withoutSdk = NotReaching(sdk, withoutLimits, cancellation);
        withoutSdk.ForEach(file => _leadsByFile[file.Tree] = FileLeads.None);

        List<FileOutline> withSdkOnly = [.. withoutLimits.Except(withoutSdk)];
        var sites = NamesOfSites(libraries, fromSpecs.Concat(withSdkOnly));
        var leads = new NameSet(sites.Names);
        var declarations = withSdkOnly.SelectMany(file => file.Declarations);
        if (!sites.HasUnnamedOne && CodePart.Spread(leads, declarations, cancellation) is not null)
        {
            withSdkOnly.ForEach(file => _leadsByFile[file.Tree] = new(leads.PositionsIn(file.Whole.Words)));
        }
    }

    public bool HasNoSite(SyntaxTree file) => _leadsByFile.TryGetValue(file, out var leads) && leads == FileLeads.None;

    /// <summary>The leads of a member's file. Null where a site can stand anywhere in the member.</summary>
    public FileLeads? For(SyntaxNode member)
    {
        // A local function may call another, whose name is no lead.
        if (member is LocalFunctionStatementSyntax)
        {
            return null;
        }

        return _leadsByFile.TryGetValue(member.SyntaxTree, out var leads) ? leads : null;
    }

    public bool MayHaveSite(SyntaxNode member) => For(member)?.AnyIn(member.FullSpan) ?? true;

    private static Entrances NamesOfSites(Libraries libraries, IEnumerable<FileOutline> files)
    {
        var sites = new Entrances();
        sites.AddNew(Word.UnnamedNew);
        Array.ForEach(CheckedCalls, sites.AddMember);
        sites.AddTypes(libraries.NestedEnumsOfSdk());
        sites.AddTypes(files.SelectMany(file => file.MarkedEnums));
        return sites;
    }

    private static List<FileOutline> NotReaching(
        Entrances target,
        List<FileOutline> files,
        CancellationToken cancellation
    )
    {
        var unreached = target.HasUnnamedOne
            ? null
            : CodePart.Spread(new(target.Names), files.Select(file => file.Whole), cancellation);
        return unreached is null ? [] : files.FindAll(file => unreached.Contains(file.Whole));
    }
}
