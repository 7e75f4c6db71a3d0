using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>Which rule judges each kind of site.</summary>
internal static class RuleList
{
    /// <param name="site">The place to judge.</param>
    /// <param name="values">The member that holds it.</param>
    /// <param name="depth">How many helpers the site is inside.</param>
    public static IEnumerable<Fault> FaultsAt(Site site, Evaluator values, int depth = 0) =>
        site.Kind == SiteKind.Helper
            ? HelperRule.FaultsAt(site, values, depth)
            : CallsAt(site, values).OfType<CheckedCall>().SelectMany(call => Faults.In(call, values));

    private static IEnumerable<CheckedCall?> CallsAt(Site site, Evaluator values) =>
        site.Kind switch
        {
            SiteKind.Timing => [TimingRule.For(site.Operation, (IMethodSymbol)site.Target, values)],
            SiteKind.PowerDelays => [PowerDelaysRule.For(site.Operation, (IMethodSymbol)site.Target, values)],
            SiteKind.Within => [new WithinRule(site.Target, site.Operation, values)],
            SiteKind.Delegate => WithinRule.ForDelegate(site.Operation, values),
            SiteKind.Brightness => [new BrightnessRule(site.Operands[0], values)],
            SiteKind.Drive => [DriveRule.For(site.Operation, (IMethodSymbol)site.Target, values)],
            _ => [new NoSuchPinRule((INamedTypeSymbol)site.Target, site.Operands[0], values)],
        };
}
