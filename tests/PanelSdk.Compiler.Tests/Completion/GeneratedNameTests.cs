namespace PanelSdk.Tests.Completion;

/// <summary>Roslyn's own completion and quick info, on the generated types.</summary>
public sealed class GeneratedNameTests : IDisposable
{
    private static readonly string Spec = "namespace: Rig\n" + ExampleSpecs.Acme;

    private readonly Editor _editor = new(Spec);

    public void Dispose() => _editor.Dispose();

    [Theory]
    [InlineData("", "V500HJ1_PE8", "V500HJ1-PE8")]
    [InlineData("V500HJ1_PE8.", "Fhd60", "1920")]
    [InlineData("V500HJ1_PE8.CNF1.", "SELLVDS", "Pin 7")]
    [InlineData("V500HJ1_PE8.Fhd60.", "VTotalLines", "1480 lines")]
    [InlineData("V500HJ1_PE8.Fhd60.VTotalLines.", "Max", "1480 lines, the maximum")]
    [InlineData("", "ACME_101", "ACME-101")]
    [InlineData("ACME_101.", "Wxga60", "1280")]
    [InlineData("ACME_101.CN1.", "SELLVDS", "High or open selects VESA")]
    [InlineData("ACME_101.Wxga60.", "VTotalLines", "824 to 872 lines")]
    [InlineData("ACME_101.Wxga60.VTotalLines.", "Max", "872 lines, the maximum")]
    public async Task NameCompletesWithItsTooltip(string typed, string name, string tooltip)
    {
        var item = Assert.Single(await _editor.Type($"_ = {typed}$;").ListAsync(), item => item.DisplayText == name);

        Assert.Contains(tooltip, await _editor.DescribeAsync(item));
        Assert.Contains(tooltip, await _editor.Type($"_ = {typed}${name};").HoverAsync());
    }

    [Fact]
    public async Task AnEditToTheSpecShowsInTheOpenWorkspace()
    {
        const string Call = "_ = new ACME_101.Wxga60.Timing(60, 1440, $);";
        Assert.Equal("872 lines", (await _editor.Type(Call).OffersAsync())[^1].InlineDescription);

        _editor.EditSpec(Spec.Replace("max: 872", "max: 880").Replace("SELLVDS", "MAPSEL"));

        var max = (await _editor.OffersAsync())[^1];
        Assert.Equal("880 lines", max.InlineDescription);
        Assert.Contains("880 lines, the maximum", await _editor.DescribeAsync(max));
        Assert.Contains("824 to 880 lines", await _editor.Type("_ = ACME_101.Wxga60.$VTotalLines.Max;").HoverAsync());
        var pins = (await _editor.Type("_ = ACME_101.CN1.$;").ListAsync()).Select(item => item.DisplayText).ToList();
        Assert.Contains("MAPSEL", pins);
        Assert.DoesNotContain("SELLVDS", pins);
    }
}
