using static PanelSdk.Tests.SignalingSpecs;

namespace PanelSdk.Tests;

public class SignalingReaderTests
{
    [Fact]
    public void A_mode_has_the_links_values_except_where_it_overrides_them()
    {
        var panel = SpecAssert.Valid(TwoModes);
        var link = new Signaling
        {
            Sync = SyncSignals.De,
            HSyncPolarity = ActiveLevel.Low,
            VSyncPolarity = ActiveLevel.High,
            DePolarity = ActiveLevel.High,
            ClockEdge = SamplingEdge.Falling,
        };
        var overridden = link with
        {
            Sync = SyncSignals.Sync,
            VSyncPolarity = ActiveLevel.Low,
            ClockEdge = SamplingEdge.Rising,
        };

        Assert.Equal(link, panel.Link.Signaling);
        Assert.Equal([link, overridden], panel.Modes.Select(mode => mode.Signaling));
    }

    [Theory]
    [InlineData("")]
    [InlineData("sync: TBD, de-polarity: TBD, clock-edge: '-'")]
    public void What_is_not_given_is_not_guessed(string link) =>
        Assert.Equal(new Signaling(), Panel(link).Modes[0].Signaling);

    [Theory]
    [InlineData(ActiveLevel.Low, "low;Active Low;active-low;Low active;negative;Negative polarity;L")]
    [InlineData(ActiveLevel.High, "high;ACTIVE_HIGH;high level;positive;Positive pulse;H")]
    public void A_polarity_is_read_as_sheets_word_it(ActiveLevel level, string wordings) =>
        Assert.All(wordings.Split(';'), words => Assert.Equal(level, Read($"de-polarity: {words}").DePolarity));

    [Theory]
    [InlineData(SamplingEdge.Rising, "rising;Rising edge;positive edge;posedge")]
    [InlineData(SamplingEdge.Falling, "falling;latched at the falling edge;negative-edge;negedge")]
    public void An_edge_is_read_as_sheets_word_it(SamplingEdge edge, string wordings) =>
        Assert.All(wordings.Split(';'), words => Assert.Equal(edge, Read($"clock-edge: {words}").ClockEdge));

    [Theory]
    [InlineData(SyncSignals.De, "de;DE only;DE mode;DE only mode;data enable")]
    [InlineData(SyncSignals.Sync, "sync;SYNC mode;HV mode;HSYNC and VSYNC")]
    [InlineData(SyncSignals.Both, "both;SYNC-DE mode;DE + SYNC")]
    public void A_sync_mode_is_read_as_sheets_word_it(SyncSignals sync, string wordings) =>
        Assert.All(wordings.Split(';'), words => Assert.Equal(sync, Read($"sync: {words}").Sync));

    [Theory]
    [InlineData("sync: DE/SYNC", "write two modes")]
    [InlineData("sync: DE or SYNC mode", "write two modes")]
    [InlineData("h-sync-polarity: +", "Use one of: high, low")]
    [InlineData("h-sync-polarity: active", "Use one of: high, low")]
    [InlineData("de-polarity: [high, low]", "takes one value")]
    [InlineData("clock-edge: negative", "Use one of: rising, falling")]
    [InlineData("clock-edge: 1", "Use one of: rising, falling")]
    public void What_is_ambiguous_is_one_error_with_its_edit(string line, string edit)
    {
        var file = Specs.SpecFile.Parse($"{SpecAssert.Header}link:\n  {line}\n", "p.panel.yaml");

        var error = Assert.Single(file.Errors);
        Assert.Equal(4, error.Position.Line);
        Assert.Contains(edit, error.Message);
    }

    private static Signaling Read(string link) => Panel(link).Link.Signaling;
}
