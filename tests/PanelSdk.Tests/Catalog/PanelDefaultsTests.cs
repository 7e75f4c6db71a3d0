using PanelSdk.Panels;

namespace PanelSdk.Tests;

public class PanelDefaultsTests
{
    [Fact]
    public void The_mapping_is_the_first_in_the_spec()
    {
        Assert.Equal(LvdsMapping.Vesa, PanelDefaults.Mapping(V500HJ1_PE8.Spec));
        Assert.Null(PanelDefaults.Mapping(V420DK1_KS1.Spec));
    }

    [Fact]
    public void A_pattern_has_a_mode_only_where_all_modes_look_alike()
    {
        Assert.Equal("Fhd50", PanelDefaults.PatternMode(V500HJ1_PE8.Spec)?.Name);
        Assert.Null(PanelDefaults.PatternMode(V420DK1_KS1.Spec));
        Assert.Null(PanelDefaults.PatternMode(V650DJ5_QS2.Spec));
    }
}
