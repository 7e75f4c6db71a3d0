using PanelSdk.Specs;

namespace PanelSdk.Datasheets;

/// <summary>Where a spec's checks refuse a mode, turns as few of its rows as it can into comments.</summary>
internal static class ModeMending
{
    // What a mode can do without, the least needed first.
    private static readonly string[][] SpareRows =
    [
        ["h-blank"],
        ["v-blank"],
        ["line-rate"],
        ["frame-rate"],
        ["h-front-porch", "h-sync", "h-back-porch"],
        ["v-front-porch", "v-sync", "v-back-porch"],
    ];

    public static void Run(DraftNode mode, string where, List<string> disagreements)
    {
        var hasDisagreement = disagreements.Exists(text => text.StartsWith(where, StringComparison.Ordinal));
        while (mode.IsLive && DraftLint.ErrorsOf(mode) is [var (error, row), ..] errors)
        {
            // One a mode is enough. Each row that goes has its own reason beside it.
            if (error.Fault is SpecFault.Contradiction or SpecFault.Timing && !hasDisagreement)
            {
                hasDisagreement = true;
                disagreements.Add($"{where}: {error.Message}");
            }

            var choices = SpareRows.Select(keys =>
                mode.Children.FindAll(child => child.IsLive && keys.Contains(child.Key))
            );
            var blamed = row is { Value: not null } ? choices.Prepend([row]) : choices;
            var messages = errors.ConvertAll(each => each.Error.Message);
            var isMended = blamed.Any(rows => rows.Count > 0 && TryWithout(rows, mode, error, messages));
            if (!isMended)
            {
                mode.DoubtAll($"the rows that were read do not make a mode. {error.Message}");
            }
        }
    }

    /// <summary>It stays so only if the error goes, and nothing is then missing that was not before.</summary>
    private static bool TryWithout(List<DraftNode> rows, DraftNode mode, SpecError error, List<string> earlier)
    {
        rows.ForEach(row => row.Doubt = error.Message);
        var syncSetting = mode.Children.Find(child => child is { Key: "sync-in-back-porch", IsLive: true });
        var losesSetting =
            syncSetting is not null
            && !mode.Children.Exists(child => child is { Key: "h-back-porch" or "v-back-porch", IsLive: true });
        syncSetting?.Doubt = losesSetting ? error.Message : null;

        var remaining = DraftLint.ErrorsOf(mode).ConvertAll(each => each.Error);
        var isBetter = !remaining.Exists(other =>
            other.Message == error.Message || (other.Fault == SpecFault.Key && !earlier.Contains(other.Message))
        );
        if (!isBetter)
        {
            rows.ForEach(row => row.Doubt = null);
            syncSetting?.Doubt = null;
        }

        return isBetter;
    }
}
