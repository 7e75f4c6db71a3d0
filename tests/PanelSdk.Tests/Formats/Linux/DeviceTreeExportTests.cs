using System.Text.RegularExpressions;
using PanelSdk.Formats;
using PanelSdk.Panels;
using static PanelSdk.Tests.ExportBench;

namespace PanelSdk.Tests;

public sealed class DeviceTreeExportTests : IDisposable
{
    private const string Quoting = "a */ \"; b = <1>; ??/ \\";

    private readonly ExportBench _bench = new();

    private static string Dual => Export(V500HJ1_PE8.Spec, V500HJ1_PE8.Fhd60.Spec.Create(60, 1100, 1125), "dts");

    [ToolFact("dtc", "fdtget")]
    public async Task Every_mode_compiles_without_a_warning_and_keeps_its_name()
    {
        foreach (var (panel, mode) in Modes.Append((Acme with { Model = Quoting }, Acme.Modes[0])))
        {
            var blob = await _bench.CompileTreeAsync(Export(panel, mode.Typical, "dts"));
            var label = await RunAsync("fdtget", "-d", "none", blob, "/panel", "label");
            Assert.Equal(panel == HostilePanel ? "none" : panel.Model, label.TrimEnd());
        }
    }

    [Fact]
    public void Dual_link_is_in_whole_pixels_with_the_CTA_porches() =>
        Assert.Contains(
            "clock-frequency = <148500000>; hactive = <1920>; hfront-porch = <88>; hsync-len = <44>; hback-porch = <148>; vactive = <1080>; vfront-porch = <4>; vsync-len = <5>; vback-porch = <36>;",
            Regex.Replace(Dual, @"\s+", " ")
        );

    [LinuxBindingsFact]
    public async Task The_bindings_accept_every_mode_once_they_name_the_panel()
    {
        var bindings = Path.Combine(_bench.Folder, "bindings");
        await LinuxBindingsFactAttribute.CopyToAsync(bindings);
        async Task<string> ValidateAsync(params string[] sources)
        {
            var blobs = await Task.WhenAll(
                sources.Select((source, index) => _bench.CompileTreeAsync(source, $"panel{Numbers.Text(index)}"))
            );
            var (exitCode, output, errors) = await OutsideTool.RunAsync("dt-validate", ["-s", bindings, .. blobs]);
            Assert.True(exitCode == 0, errors);
            return output + errors;
        }

        void Edit(string file, Func<string, string> change)
        {
            var path = Path.Combine(bindings, "display/panel", file);
            File.WriteAllText(path, change(File.ReadAllText(path)));
        }

        // As shipped, the bindings object to a single link's unlisted name and to nothing else.
        var (single, rgb) = (
            Export(Acme, Acme.Modes[0].Typical, "dts"),
            Export(Acme with { Interface = PanelInterface.Rgb }, Acme.Modes[1].Typical, "dts")
        );
        var complaints = (await ValidateAsync(single, rgb)).Split('\n').Where(line => line.Contains(".dtb")).ToList();
        Assert.NotEmpty(complaints);
        Assert.All(complaints, line =>
            Assert.Matches(@"panel0.dtb.*('acme,acme-101' is not one of|\('compatible' was unexpected\))", line)
        );

        var dualName = Regex.Match(Dual, "\"([^\"]+)\", \"panel-lvds\"").Groups[1].Value;
        Edit("panel-lvds.yaml", text =>
            text.Replace("auo,b101ew05", "acme,acme-101").Replace("advantech,idk-2121wr", dualName)
        );
        Edit("advantech,idk-2121wr.yaml", text =>
            text.Replace("const: advantech,idk-2121wr", $"const: {dualName}")
                .Replace("const: 476", "const: 1096")
                .Replace("const: 268", "const: 616")
                .Replace("  panel-timing: true", "  label: true\n  panel-timing: true")
        );

        // No binding selects a V-by-One panel, so this has the common one look at every panel.
        Edit("panel-common.yaml", text =>
            text.Replace("\nproperties:", "\nselect:\n  required: [panel-timing]\n\nproperties:")
        );
        Assert.Equal(
            "",
            await ValidateAsync([rgb, .. Modes.Select(each => Export(each.Panel, each.Mode.Typical, "dts"))])
        );

        var broken = await ValidateAsync(
            single.Replace("vesa-24", "vesa-25"),
            Dual.Replace("dual-lvds-even-pixels;", ""),
            Export(EveryKey, EveryKey.Modes[0].Typical, "dts").Replace("hsync-len", "hsync")
        );
        Assert.All(
            ["'vesa-25' is not one of", "'dual-lvds-even-pixels' is a required", "'hsync-len' is a required"],
            complaint => Assert.Contains(complaint, broken)
        );
    }

    [Fact]
    public void What_the_spec_leaves_open_is_noted()
    {
        var notes = string.Join('\n', PanelExport.Export(Acme, Acme.Modes[0].Typical, "dts").Notes);
        Assert.All(["link.mappings", "link.bits-per-color", "active-width", "only totals"], subject =>
            Assert.Contains(subject, notes)
        );
    }

    [Theory]
    [InlineData("AU Optronics Corp.", "auo", false)]
    [InlineData("auo", "auo", false)]
    [InlineData("Chimei Innolux", "innolux", false)]
    [InlineData("LG Display", "lg", false)]
    [InlineData("LG.Philips LCD", "lgphilips", false)]
    [InlineData("Kyocera", "kyo", false)]
    [InlineData("Sharpest Screens", "sharpest", true)]
    public void The_vendor_prefix_is_Linuxs_or_a_noted_guess(string vendor, string prefix, bool isGuess)
    {
        var text = Export(Acme with { Vendor = vendor }, Acme.Modes[0].Typical, "dts");

        Assert.Contains($"compatible = \"{prefix},acme-101\"", text);
        Assert.Equal(isGuess, text.Contains("is a guess", StringComparison.Ordinal));
    }

    [Fact]
    public void The_power_sequence_is_noted() => Assert.Contains("no power sequence", Dual);

    [Theory]
    [InlineData(6, "MEDIA_BUS_FMT_RGB666_1X18")]
    [InlineData(8, "MEDIA_BUS_FMT_RGB888_1X24")]
    public void An_RGB_panels_bus_format_is_noted(int bitsPerColor, string format)
    {
        var panel = Acme with { Interface = PanelInterface.Rgb, Link = Acme.Link with { BitsPerColor = bitsPerColor } };

        Assert.Contains(format, Export(panel, panel.Modes[1].Typical, "dts"));
    }

    [Fact]
    public void What_the_format_cannot_hold_is_refused()
    {
        Assert.Contains(
            "4 LVDS channels",
            Assert
                .Throws<NotSupportedException>(() =>
                    Export(EveryKey with { Interface = PanelInterface.Lvds }, EveryKey.Modes[1].Typical, "dts")
                )
                .Message
        );
        Assert.Contains(
            "no timing mode",
            Assert.Throws<NotSupportedException>(() => Export(V650DJ5_QS2.Spec, null, "dts")).Message
        );
        var fast = Parse(
            "format: 1\nmodel: X\nmodes:\n  M: { h-active: 7680, v-active: 4320, clock: 4752 MHz, h-total: 8800, v-total: 4500 }"
        );
        Assert.Contains(
            "4752000000",
            Assert.Throws<NotSupportedException>(() => Export(fast, fast.Modes[0].Typical, "dts")).Message
        );
    }

    public void Dispose() => _bench.Dispose();
}
