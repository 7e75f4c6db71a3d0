using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>Keeps the few timings that differ from the typical one by the fewest clocks plus lines.</summary>
internal sealed class TimingRanking(TimingValues typical, int places)
{
    /// <summary>Nearest first. Of two that are equally near, the one added earlier comes first.</summary>
    public List<TimingValues> Best { get; } = new(places + 1);

    /// <summary>The greatest distance that still wins a place.</summary>
    public int Reach => Best.Count < places ? 2 * TimingRegion.LargestTotal : Distance(Best[^1]) - 1;

    public bool HasPlaceFor(int hTotal, int vTotal) => Distance(hTotal, vTotal) <= Reach;

    public void Add(TimingValues timing)
    {
        var distance = Distance(timing);
        var lastAsNear = Best.FindLastIndex(other => Distance(other) <= distance);
        Best.Insert(lastAsNear + 1, timing);
        if (Best.Count > places)
        {
            Best.RemoveAt(places);
        }
    }

    private int Distance(TimingValues timing) => Distance(timing.HTotalClocks, timing.VTotalLines);

    private int Distance(int hTotal, int vTotal) =>
        Math.Abs(hTotal - typical.HTotalClocks) + Math.Abs(vTotal - typical.VTotalLines);
}
