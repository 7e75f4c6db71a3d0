namespace PanelSdk.Specs;

/// <summary>Reads the sync mode, the polarities and the clock edge, which the link and each mode may give.</summary>
internal static class SignalingReader
{
    public static readonly string[] Keys = Array.ConvertAll(SignalingKey.All, key => key.Key);

    public static readonly WordTable<SyncSignals> SyncModes = new()
    {
        { "de", SyncSignals.De },
        { "sync", SyncSignals.Sync },
        { "both", SyncSignals.Both },
    };

    public static readonly WordTable<ActiveLevel> Levels = new()
    {
        { "high", ActiveLevel.High },
        { "low", ActiveLevel.Low },
    };

    public static readonly WordTable<SamplingEdge> Edges = new()
    {
        { "rising", SamplingEdge.Rising },
        { "falling", SamplingEdge.Falling },
    };

    private static readonly WordTable<SyncSignals> PrintedSyncModes = new()
    {
        { "den", SyncSignals.De },
        { "data enable", SyncSignals.De },
        { "hv", SyncSignals.Sync },
        { "hv sync", SyncSignals.Sync },
        { "hsync vsync", SyncSignals.Sync },
        { "sync de", SyncSignals.Both },
        { "de sync", SyncSignals.Both },
        { "hv de", SyncSignals.Both },
        { "de hv", SyncSignals.Both },
    };

    // No plus sign: its partner, the dash, means "not given" throughout a spec.
    private static readonly WordTable<ActiveLevel> PrintedLevels = new()
    {
        { "positive", ActiveLevel.High },
        { "pos", ActiveLevel.High },
        { "h", ActiveLevel.High },
        { "negative", ActiveLevel.Low },
        { "neg", ActiveLevel.Low },
        { "l", ActiveLevel.Low },
    };

    // A clock of "negative polarity" names no edge: sheets use that for either.
    private static readonly WordTable<SamplingEdge> PrintedEdges = new()
    {
        { "rise", SamplingEdge.Rising },
        { "positive edge", SamplingEdge.Rising },
        { "posedge", SamplingEdge.Rising },
        { "fall", SamplingEdge.Falling },
        { "negative edge", SamplingEdge.Falling },
        { "negedge", SamplingEdge.Falling },
    };

    // What sheets print around the word that matters, as in "DE only mode" and "active low".
    private static readonly string[] SyncFillers = ["mode", "only", "and", "with"];
    private static readonly string[] LevelFillers = ["active", "polarity", "level", "pulse", "going"];
    private static readonly string[] EdgeFillers = ["edge", "latched", "sampled", "at", "on", "the"];

    private static readonly char[] WordBreaks = [' ', '-', '_', '+', '&'];

    public static Signaling Read(KeyedFields? keys) =>
        new()
        {
            Sync = ReadSync(keys?[SignalingKey.Sync.Key]),
            HSyncPolarity = ReadLevel(keys?[SignalingKey.HSyncPolarity.Key]),
            VSyncPolarity = ReadLevel(keys?[SignalingKey.VSyncPolarity.Key]),
            DePolarity = ReadLevel(keys?[SignalingKey.DePolarity.Key]),
            ClockEdge = ReadEdge(keys?[SignalingKey.ClockEdge.Key]),
        };

    /// <summary>Gives each mode the link's values for what it does not state itself.</summary>
    public static ValueList<ModeSpec> Inherit(ValueList<ModeSpec> modes, LinkSpec link) =>
        modes.Select(mode => mode with { Signaling = Inherit(mode.Signaling, link.Signaling) }).ToValueList();

    private static Signaling Inherit(Signaling own, Signaling link) =>
        new()
        {
            Sync = own.Sync ?? link.Sync,
            HSyncPolarity = own.HSyncPolarity ?? link.HSyncPolarity,
            VSyncPolarity = own.VSyncPolarity ?? link.VSyncPolarity,
            DePolarity = own.DePolarity ?? link.DePolarity,
            ClockEdge = own.ClockEdge ?? link.ClockEdge,
        };

    private static SyncSignals? ReadSync(Field? field)
    {
        if (field?.Name() is not { } typed || IsAbsent(typed))
        {
            return null;
        }

        if (OffersAChoice(typed))
        {
            field.Report(
                SpecFault.Value,
                $"{UserText.Quote(typed)} does not say which signals the panel reads. If it can be set to either, "
                    + "write two modes, one with 'sync: de' and one with 'sync: sync'. "
                    + "If it needs DE, HSYNC and VSYNC together, write 'both'."
            );
            return null;
        }

        return Find(typed, SyncModes, PrintedSyncModes, SyncFillers) ?? field.Choice(SyncModes);
    }

    private static ActiveLevel? ReadLevel(Field? field)
    {
        if (field?.Name() is not { } typed || IsAbsent(typed))
        {
            return null;
        }

        return Find(typed, Levels, PrintedLevels, LevelFillers) ?? field.Choice(Levels);
    }

    private static SamplingEdge? ReadEdge(Field? field)
    {
        if (field?.Name() is not { } typed || IsAbsent(typed))
        {
            return null;
        }

        return Find(typed, Edges, PrintedEdges, EdgeFillers) ?? field.Choice(Edges);
    }

    private static T? Find<T>(string typed, WordTable<T> own, WordTable<T> printed, string[] fillers)
        where T : struct
    {
        var kernel = string.Concat(WordsOf(typed).Where(word => !fillers.Contains(word)));
        return printed.Find(typed) ?? own.Find(kernel) ?? printed.Find(kernel);
    }

    private static bool IsAbsent(string typed) => Lookup.Same(typed, "TBD");

    private static bool OffersAChoice(string typed) =>
        typed.Contains('/') || WordsOf(typed).Any(word => word is "or" or "either");

    private static string[] WordsOf(string typed) =>
        typed.ToLowerInvariant().Split(WordBreaks, StringSplitOptions.RemoveEmptyEntries);
}
