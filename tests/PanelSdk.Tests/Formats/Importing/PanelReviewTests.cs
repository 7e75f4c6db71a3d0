using PanelSdk.Formats;
using PanelSdk.Panels;

namespace PanelSdk.Tests;

public sealed class PanelReviewTests : IDisposable
{
    private const string FullHd = "Modeline \"fhd\" 148.5 1920 2008 2052 2200 1080 1084 1089 1125\n";
    private const string Hd = "Modeline \"hd\" 74.25 1280 1390 1430 1650 720 725 730 750\n";

    private static readonly PanelSpec Panel = V500HJ1_PE8.Spec;
    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Fact]
    public void Another_size_beside_a_legal_timing_is_not_judged()
    {
        var review = Read(FullHd + Hd).Review(Panel);

        Assert.True(review.IsLegal);
        Assert.Equal("Fhd60", Assert.Single(review.Timings).Mode.Name);
        Assert.Equal(
            PanelVerdict.NotJudged,
            Assert.Single(review.Findings, finding => finding.Subject == "Timing").Verdict
        );
    }

    [Fact]
    public void Another_size_alone_fails() => Assert.False(Read(Hd).Review(Panel).IsLegal);

    [Fact]
    public void A_named_mode_is_the_only_one_tried() =>
        Assert.False(Read(FullHd).Review(Panel, Panel.FindMode("Fhd50")).IsLegal);

    [Fact]
    public void A_mode_of_another_panel_is_refused() =>
        Assert.Throws<ArgumentException>("mode", () => Read(FullHd).Review(Panel, V420DK1_KS1.Spec.Modes[0]));

    private ImportedPanel Read(string text)
    {
        File.WriteAllText(_path, text);
        return ImportedPanel.Read(_path);
    }
}
