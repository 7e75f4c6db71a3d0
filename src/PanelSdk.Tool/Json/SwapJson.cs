using PanelSdk.CompilerServices;

namespace PanelSdk.Tool;

/// <summary>What <c>compare</c> prints.</summary>
internal sealed class SwapJson(PanelSwap swap)
{
    public string Fitted => swap.Fitted.Model;

    public string Replacement => swap.Replacement.Model;

    public bool CanReplace => swap.CanReplace;

    public IEnumerable<string> Obstacles => swap.Obstacles;

    public IEnumerable<string> SignalingNotes => swap.SignalingNotes;

    public BitsJson BitsPerPixel => new(swap.Fitted.Link.BitsPerPixel, swap.Replacement.Link.BitsPerPixel);

    public IEnumerable<CableJson> Cables => swap.Cables.Select(cable => new CableJson(cable));

    public IEnumerable<SupplyJson> Supplies => swap.Supplies.Select(supply => new SupplyJson(supply));

    public IEnumerable<SharedTimingJson> Timings => swap.Timings.Select(shared => new SharedTimingJson(shared));

    public IEnumerable<SideBySide> Listed => SideBySide.Of(swap);
}

internal sealed record BitsJson(int? Fitted, int? Replacement);

internal sealed class CableJson(CableReport cable)
{
    public string MadeFor => cable.MadeFor.Name;

    public string PluggedInto => cable.PluggedInto.Name;

    public bool SharesPartNumber => cable.SharesPartNumber;

    public CableRisk Risk => cable.Risk;

    public IEnumerable<PinDifferenceJson> Differences =>
        cable.Differences.Select(pin => new PinDifferenceJson(pin.Number, pin.Designator, pin.Risk, pin.Message));
}

internal sealed record PinDifferenceJson(int Pin, string? Designator, CableRisk Risk, string Message);

internal sealed class SupplyJson(SupplyPair supply)
{
    public string Name => supply.Fitted.Name;

    public string Fitted => supply.Fitted.ToString();

    public string Replacement => supply.Replacement.ToString();
}

internal sealed class SharedTimingJson(SharedTiming shared)
{
    public string FittedMode => shared.Fitted.Name;

    public string ReplacementMode => shared.Replacement.Name;

    public TimingValues Example => shared.Example;
}
