namespace PanelSdk.Formats;

/// <summary>Compares the link that a node sets up with the panel's. What either leaves out is not compared.</summary>
internal static class LinkSettings
{
    public static IEnumerable<SettingCheck> Check(PanelDraft node, PanelSpec panel)
    {
        var link = panel.Link;
        SettingCheck Verdict(bool? passed, string what, object set, object taken) =>
            new(passed, $"{what}: the node sets {set}, and the panel takes {taken}{LimitText.Citation(link.Section)}.");

        if (
            node.Interface != PanelInterface.Other
            && panel.Interface != PanelInterface.Other
            && node.Interface != panel.Interface
        )
        {
            // A parallel output often feeds a serializer, and an open cell a timing controller, that the node does not show.
            var isDirect =
                node.Interface is PanelInterface.Lvds or PanelInterface.VByOne
                && panel.Interface is PanelInterface.Lvds or PanelInterface.VByOne;
            yield return Verdict(isDirect ? false : null, "Interface", Name(node.Interface), Name(panel.Interface));
            yield break;
        }

        var (width, height) = (node.Timings[0].Horizontal.Active, node.Timings[0].Vertical.Active);
        var laneCounts = panel
            .Modes.Where(mode => mode.HActivePixels == width && mode.VActiveLines == height)
            .Select(mode => mode.PixelsPerClock)
            .Distinct()
            .Order()
            .ToList();
        if (node.Lanes is { } lanes && laneCounts.Count > 0 && link.Lanes is not null)
        {
            yield return Verdict(
                laneCounts.Contains(lanes),
                node.Interface == PanelInterface.Lvds ? "LVDS channels" : "Lanes",
                lanes,
                $"{string.Join(" or ", laneCounts)} at {width} x {height}"
            );
        }

        if (node.Areas is { } areas && link.Lanes is not null)
        {
            yield return Verdict(
                areas == link.Areas ? true
                    : node.Lanes == link.Lanes ? false
                    : null,
                "Regions",
                areas,
                link.Areas
            );
        }

        if (node.ByteMode is { } bytes && link.ByteMode is { } panelBytes)
        {
            yield return Verdict(bytes == panelBytes, "Byte mode", bytes, panelBytes);
        }

        if (node.Mapping is { } mapping && link.Mappings.Count > 0)
        {
            // Six bits leave out the fourth pair, so they are the same on the wire under either name.
            var isTaken = link.Mappings.Contains(mapping) || (node.BitsPerColor == 6 && link.BitsPerColor == 6);
            yield return Verdict(
                isTaken,
                "LVDS mapping",
                Name(mapping),
                string.Join(" or ", link.Mappings.Select(Name))
            );
        }

        if (node.BitsPerColor is { } bits && link.BitsPerColor is { } panelBits)
        {
            // Only VESA's mapping moves the high bits with the depth. Elsewhere a wrong depth may still show a picture.
            yield return Verdict(
                bits == panelBits ? true
                    : node.Mapping == LvdsMapping.Vesa ? false
                    : null,
                "Bits a colour",
                bits,
                panelBits
            );
        }
    }

    private static string Name(LvdsMapping mapping) => mapping.ToString().ToUpperInvariant();

    private static string Name(PanelInterface kind) =>
        kind switch
        {
            PanelInterface.VByOne => "V-by-One",
            PanelInterface.UsiT => "USI-T",
            PanelInterface.MiniLvds => "mini-LVDS",
            PanelInterface.Edp => "eDP",
            PanelInterface.MipiDsi => "MIPI DSI",
            _ => kind.ToString().ToUpperInvariant(),
        };
}
