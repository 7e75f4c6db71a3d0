namespace PanelSdk;

/// <summary>Compares the sync modes, polarities and clock edges of a swap.</summary>
/// <remarks>As with timings, one pair of modes that agree is enough: the board can then run that pair.</remarks>
internal sealed class SignalingComparison
{
    public SignalingComparison(PanelSpec fitted, PanelSpec replacement, IReadOnlyList<SharedTiming> timings)
    {
        var matches = BestMatches(fitted, replacement, timings);
        var conflicts = matches.SelectMany(match => match.Conflicts).Distinct().ToList();
        var remarks = matches.SelectMany(match => match.Remarks).Distinct().ToList();
        var canAgree = matches.Exists(match => match.Conflicts.Count == 0);
        Obstacles = canAgree ? [] : conflicts;
        Notes = canAgree ? [.. conflicts, .. remarks] : remarks;
    }

    public IReadOnlyList<string> Obstacles { get; }

    public IReadOnlyList<string> Notes { get; }

    /// <summary>For each mode of the fitted panel, the replacement's mode that suits it best.</summary>
    private static List<SignalingMatch> BestMatches(
        PanelSpec fitted,
        PanelSpec replacement,
        IReadOnlyList<SharedTiming> timings
    )
    {
        var matches =
            timings.Count > 0
                ? timings.Select(shared => new SignalingMatch(
                    SideOf(fitted, shared.Fitted),
                    SideOf(replacement, shared.Replacement)
                ))
                : SidesOf(fitted).SelectMany(_ => SidesOf(replacement), (one, other) => new SignalingMatch(one, other));
        return [.. matches.GroupBy(match => match.Fitted).Select(Best)];
    }

    private static SignalingMatch Best(IEnumerable<SignalingMatch> matches) =>
        matches.OrderBy(match => match.Conflicts.Count).ThenBy(match => match.Remarks.Count).First();

    private static IEnumerable<SignalingSide> SidesOf(PanelSpec panel) =>
        panel.Modes.Count == 0
            ? [new SignalingSide(panel.Model, panel.Link.Signaling, HasVideo: false)]
            : panel.Modes.Select(mode => SideOf(panel, mode)).Distinct();

    /// <summary>A message names the mode only where the panel's modes differ.</summary>
    private static SignalingSide SideOf(PanelSpec panel, ModeSpec mode)
    {
        var modesAgree = panel.Modes.All(other => other.Signaling == mode.Signaling);
        return new(modesAgree ? panel.Model : mode.ToString(), mode.Signaling, HasVideo: true);
    }
}
