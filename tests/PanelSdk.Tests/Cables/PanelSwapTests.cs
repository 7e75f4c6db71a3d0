using PanelSdk.Panels;

namespace PanelSdk.Tests;

public class PanelSwapTests
{
    [Fact]
    public void A_V500_cannot_replace_a_V420()
    {
        var swap = PanelSwap.Compare(V420DK1_KS1.Spec, V500HJ1_PE8.Spec);

        Assert.False(swap.CanReplace);
        Assert.Equal("The link is lvds, not v-by-one.", swap.Obstacles[0]);
        Assert.Contains(swap.Cables, cable => cable.SharesPartNumber && cable.Risk == CableRisk.SupplyOnWrongPin);
    }

    [Fact]
    public void A_panel_can_replace_itself_at_its_typical_timing()
    {
        var swap = PanelSwap.Compare(V500HJ1_PE8.Spec, V500HJ1_PE8.Spec);

        Assert.True(swap.CanReplace);
        Assert.Contains(swap.Supplies, supply => supply.Fitted.Typ == 12 && supply.Replacement.Typ == 12);
        var shared = Assert.Single(swap.Timings, timing => timing.Fitted.Name == "Fhd60");
        Assert.Equal("Fhd60", shared.Replacement.Name);
        Assert.Equal((60.0, 1100, 1125), (shared.FrameRateHz, shared.HTotalClocks, shared.VTotalLines));
    }
}
