namespace PanelSdk;

/// <summary>Our rule for porches that a datasheet leaves open.</summary>
internal static class BlankingSplit
{
    private const int WantedVFrontPorchLines = 4;
    private const int WantedVSyncLines = 5;

    /// <summary>
    /// Front porch and sync each get a quarter of a line's blanking, or 4 and 5 lines of a frame's. Each is at most a
    /// third, and at least 1 where there is room. The back porch takes the rest.
    /// </summary>
    public static Porches Of(int blank, bool horizontal)
    {
        int Share(int wanted) => Math.Max(1, Math.Min(wanted, blank / 3));

        var sync = Math.Min(Share(horizontal ? blank / 4 : WantedVSyncLines), blank);
        var front = Math.Min(Share(horizontal ? blank / 4 : WantedVFrontPorchLines), blank - sync);
        return new(front, sync, Back: blank - front - sync);
    }

    /// <summary>The same with a sync of at least this width. The blanking must hold it and two porches of 1.</summary>
    public static Porches WithSync(int blank, int leastSync, bool horizontal)
    {
        var usual = Of(blank, horizontal);
        if (usual.Sync >= leastSync)
        {
            return usual;
        }

        var bothPorches = blank - leastSync;
        var front = Math.Min(usual.Front, bothPorches / 2);
        return new(front, leastSync, Back: bothPorches - front);
    }
}
