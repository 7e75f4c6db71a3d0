namespace PanelSdk.Tests;

public sealed class CompareListingTests : ToolRig
{
    private const string Command = "compare @lanes.panel.yaml @answering.panel.yaml";

    public CompareListingTests()
    {
        Write("lanes.panel.yaml", Repository.Read("tests/PanelSdk.Tests/Specs/Format1/lane-rate.panel.yaml"));
        Write("answering.panel.yaml", AnsweringPanel.Text);
    }

    [Theory]
    [InlineData("Lane rate +80 to 450 Mb[a-z/]+ +not stated")]
    [InlineData("Delays that the panel takes +not stated .*t7 0 to 50 ms")]
    [InlineData("Signals to wait for +not stated +HPD on")]
    [InlineData("Commands +not stated +send 0x11; send 0x3A 0x55; send 0x10")]
    public void What_either_spec_states_is_listed(string row) => Assert.Matches(row, Run(1, Command));

    [Fact]
    public void In_json_a_silent_side_is_null()
    {
        var awaited = Json(1, Command)["listed"]![2]!;

        Assert.Equal((null, "HPD on"), ((string?)awaited["fitted"], (string?)awaited["replacement"]));
    }

    [Fact]
    public void Specs_that_state_none_of_it_have_no_such_table() =>
        Assert.DoesNotContain("listed only", Run(0, "compare V500HJ1-PE8 V500HJ1-PE8"), StringComparison.Ordinal);
}
