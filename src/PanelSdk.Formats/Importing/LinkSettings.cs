namespace PanelSdk.Formats;

/// <summary>Compares the link that a node sets up with the panel's. What either leaves out is not compared.</summary>
internal sealed class LinkSettings(PanelDraft node, PanelSpec panel)
{
    public static IEnumerable<SettingCheck> Check(PanelDraft node, PanelSpec panel) =>
        new LinkSettings(node, panel).CheckAll().OfType<SettingCheck>();

    private IEnumerable<SettingCheck?> CheckAll()
    {
        // The settings of one interface mean nothing to another.
        if (CheckInterface() is { } mismatch)
        {
            yield return mismatch;
            yield break;
        }

        yield return CheckLanes();
        yield return CheckRegions();
        yield return CheckByteMode();
        yield return CheckMapping();
        yield return CheckBitsPerColor();
    }

    private SettingCheck? CheckInterface()
    {
        var areBothKnown = node.Interface != PanelInterface.Other && panel.Interface != PanelInterface.Other;
        if (!areBothKnown || node.Interface == panel.Interface)
        {
            return null;
        }

        var passed = Outcome(isSame: false, differenceFails: IsDirect(node.Interface) && IsDirect(panel.Interface));
        return Verdict(passed, "Interface", Name(node.Interface), Name(panel.Interface));
    }

    /// <summary>
    /// Other links often pass through a chip that the node does not show: a serializer after a parallel output, or a
    /// timing controller before an open cell.
    /// </summary>
    private static bool IsDirect(PanelInterface link) => link is PanelInterface.Lvds or PanelInterface.VByOne;

    private SettingCheck? CheckLanes()
    {
        var width = node.Timings[0].Horizontal.Active;
        var height = node.Timings[0].Vertical.Active;
        var modes = panel.Modes.Where(mode => mode.HActivePixels == width && mode.VActiveLines == height);
        var laneCounts = modes.Select(mode => mode.PixelsPerClock).Distinct().Order().ToList();
        if (node.Lanes is not { } lanes || laneCounts.Count == 0 || panel.Link.Lanes is null)
        {
            return null;
        }

        var setting = node.Interface == PanelInterface.Lvds ? "LVDS channels" : "Lanes";
        var choices = string.Join(" or ", laneCounts);
        return Verdict(laneCounts.Contains(lanes), setting, lanes, $"{choices} at {width} x {height}");
    }

    private SettingCheck? CheckRegions()
    {
        if (node.Areas is not { } regions || panel.Link.Lanes is null)
        {
            return null;
        }

        // The spec gives the regions only for its own number of lanes.
        var passed = Outcome(regions == panel.Link.Areas, differenceFails: node.Lanes == panel.Link.Lanes);
        return Verdict(passed, "Regions", regions, panel.Link.Areas);
    }

    private SettingCheck? CheckByteMode()
    {
        if (node.ByteMode is not { } bytes || panel.Link.ByteMode is not { } panelBytes)
        {
            return null;
        }

        return Verdict(bytes == panelBytes, "Byte mode", bytes, panelBytes);
    }

    private SettingCheck? CheckMapping()
    {
        var panelMappings = panel.Link.Mappings;
        if (node.Mapping is not { } mapping || panelMappings.Count == 0)
        {
            return null;
        }

        // Six bits leave out the fourth pair, so they are the same on the wire under either name.
        var bothHaveSixBits = node.BitsPerColor == 6 && panel.Link.BitsPerColor == 6;
        var passed = bothHaveSixBits || panelMappings.Contains(mapping);
        var choices = string.Join(" or ", panelMappings.Select(Name));
        return Verdict(passed, "LVDS mapping", Name(mapping), choices);
    }

    private SettingCheck? CheckBitsPerColor()
    {
        if (node.BitsPerColor is not { } bits || panel.Link.BitsPerColor is not { } panelBits)
        {
            return null;
        }

        // Only VESA's mapping moves the high bits with the depth. Elsewhere a wrong depth may still show a picture.
        var passed = Outcome(bits == panelBits, differenceFails: node.Mapping == LvdsMapping.Vesa);
        return Verdict(passed, "Bits a colour", bits, panelBits);
    }

    /// <summary>A difference that need not be a failure is not judged.</summary>
    private static bool? Outcome(bool isSame, bool differenceFails)
    {
        if (isSame)
        {
            return true;
        }

        return differenceFails ? false : null;
    }

    private SettingCheck Verdict(bool? passed, string setting, object nodeValue, object panelValue)
    {
        var citation = LimitText.Citation(panel.Link.Section);
        var message = $"{setting}: the node sets {nodeValue}, and the panel takes {panelValue}{citation}.";
        return new SettingCheck(passed, message);
    }

    private static string Name(LvdsMapping mapping) => mapping.ToString().ToUpperInvariant();

    private static string Name(PanelInterface link) =>
        link switch
        {
            PanelInterface.VByOne => "V-by-One",
            PanelInterface.UsiT => "USI-T",
            PanelInterface.MiniLvds => "mini-LVDS",
            PanelInterface.Edp => "eDP",
            PanelInterface.MipiDsi => "MIPI DSI",
            _ => link.ToString().ToUpperInvariant(),
        };
}
