using static PanelSdk.Tests.SignalingSpecs;

namespace PanelSdk.Tests;

public class SignalingSwapTests
{
    [Theory]
    [InlineData("h-sync-polarity: low", "h-sync-polarity: high", "active low on A, and active high on B.")]
    [InlineData("v-sync-polarity: high", "v-sync-polarity: low", "active high on A, and active low on B.")]
    [InlineData("de-polarity: high", "de-polarity: low, sync: de", "The de-polarity differs")]
    [InlineData("clock-edge: rising", "clock-edge: falling", "the rising edge on A, and the falling edge on B.")]
    [InlineData("sync: de", "sync: sync", "DE only on A, and HSYNC and VSYNC only on B.")]
    [InlineData("sync: sync", "sync: both", "The sync differs")]
    public void A_difference_that_the_replacement_reads_is_an_obstacle(
        string fitted,
        string replacement,
        string text
    ) => Assert.Contains(text, Assert.Single(Swap(fitted, replacement).Obstacles));

    [Theory]
    [InlineData("h-sync-polarity: low", "h-sync-polarity: high, sync: de", "does not read that signal")]
    [InlineData("sync: both", "sync: de", "The board sends all three")]
    [InlineData("clock-edge: rising", "", "B states no clock-edge, so that was not compared.")]
    [InlineData("", "sync: de, de-polarity: low", "A states no sync or de-polarity, so")]
    [InlineData("sync: de", "sync: de", "Neither spec states de-polarity or clock-edge, so")]
    public void Anything_else_is_a_note(string fitted, string replacement, string text)
    {
        var swap = Swap(fitted, replacement);

        Assert.Empty(swap.Obstacles);
        Assert.Contains(text, string.Join('\n', swap.SignalingNotes));
    }

    [Fact]
    public void One_pair_of_modes_that_agree_is_enough()
    {
        var twoModes = SpecAssert.Valid(TwoModes);
        var syncOnly = Panel("sync: sync, h-sync-polarity: low, v-sync-polarity: low, clock-edge: rising");

        var intoTwoModes = PanelSwap.Compare(syncOnly, twoModes);
        var fromTwoModes = PanelSwap.Compare(twoModes, syncOnly);

        Assert.Empty(intoTwoModes.Obstacles.Concat(intoTwoModes.SignalingNotes));
        Assert.Empty(fromTwoModes.Obstacles);
        Assert.Contains("DE only on SIGNALING-1 DeMode", fromTwoModes.SignalingNotes[0]);
    }

    private static PanelSwap Swap(string fitted, string replacement) =>
        PanelSwap.Compare(Panel(fitted, model: "A"), Panel(replacement, model: "B"));
}
