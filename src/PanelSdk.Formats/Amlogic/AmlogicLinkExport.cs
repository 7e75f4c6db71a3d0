namespace PanelSdk.Formats;

/// <summary>Writes lvds_attr or vbyone_attr.</summary>
internal static class AmlogicLinkExport
{
    private const int JeidaMapping = 0;
    private const int VesaMapping = 1;
    private const int Vesa10BitMapping = 2;
    private const int NoSwap = 0;

    // The driver's colour formats count up from this depth.
    private const int FewestBitsPerColor = 6;

    /// <exception cref="NotSupportedException">The panel has neither LVDS nor V-by-One.</exception>
    public static string InterfaceName(PanelSpec panel) =>
        panel.Interface switch
        {
            PanelInterface.Lvds => "lvds",
            PanelInterface.VByOne => "vbyone",
            _ => throw new NotSupportedException(
                "The amlogic export is for a spec with 'interface: lvds' or 'interface: v-by-one', "
                    + $"and {panel.Model} has neither. Export it as 'dts', 'c' or 'json'."
            ),
        };

    public static string Write(ExportRequest request, ModeSpec mode, int bitsPerColor) =>
        request.Panel.Interface == PanelInterface.Lvds
            ? LvdsAttributes(request, mode, bitsPerColor)
            : VByOneAttributes(request, mode, bitsPerColor);

    private static string LvdsAttributes(ExportRequest request, ModeSpec mode, int bitsPerColor)
    {
        var mapping = MappingCell(request, bitsPerColor);
        var isDualPort = ExportedLink.IsDualLvds(request, mode);
        return AmlogicRow.Property(
            "lvds_attr",
            AmlogicRow.Of("mapping: 0 JEIDA, 1 VESA, 2 VESA with 10 bits", mapping),
            AmlogicRow.Of("dual port", isDualPort ? 1 : 0),
            AmlogicRow.Of("swap of P and N, of ports, of lanes", NoSwap, NoSwap, NoSwap)
        );
    }

    private static int MappingCell(ExportRequest request, int bitsPerColor)
    {
        if (bitsPerColor == FewestBitsPerColor)
        {
            request.Notes.Add("Six bits have one mapping, the first three pairs of JEIDA, so the file has JEIDA.");
            return JeidaMapping;
        }

        if (ExportedLink.Mapping(request) != LvdsMapping.Vesa)
        {
            return JeidaMapping;
        }

        return bitsPerColor == 10 ? Vesa10BitMapping : VesaMapping;
    }

    private static string VByOneAttributes(ExportRequest request, ModeSpec mode, int bitsPerColor)
    {
        var lanes = mode.PixelsPerClock;
        var regions = request.Setup.Link.Areas?.Value ?? request.Panel.Link.Areas;
        var byteMode = request.Setup.Link.ByteMode?.Value ?? AssumeByteMode(request, bitsPerColor);
        if (!DriverTakes(lanes, regions, byteMode))
        {
            request.Notes.Add(
                $"The link has {Numbers.Text(lanes)} lanes, {Numbers.Text(regions)} regions "
                    + $"and {Numbers.Text(byteMode)} bytes. "
                    + "The driver in khadas/linux takes only 1, 2, 4 or 8 lanes, 1, 2 or 4 regions, and 3 or 4 bytes. "
                    + "Check that yours takes more."
            );
        }

        return AmlogicRow.Property(
            "vbyone_attr",
            AmlogicRow.Of("lanes", lanes),
            AmlogicRow.Of("regions", regions),
            AmlogicRow.Of("byte mode", byteMode),
            AmlogicRow.Of("RGB: 0 18 bits, 2 24 bits, 4 30 bits", bitsPerColor - FewestBitsPerColor)
        );
    }

    private static int AssumeByteMode(ExportRequest request, int bitsPerColor)
    {
        var fewestBytes = bitsPerColor > 8 ? 4 : 3;
        return ExportedLink.Assume(request, fewestBytes, "link.byte-mode", $"{Numbers.Text(fewestBytes)} bytes");
    }

    private static bool DriverTakes(int lanes, int regions, int byteMode) =>
        lanes is 1 or 2 or 4 or 8 && regions is 1 or 2 or 4 && byteMode <= 4;
}
