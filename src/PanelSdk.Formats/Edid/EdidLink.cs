namespace PanelSdk.Formats;

/// <summary>What an exported EDID holds of the link. A part that it does not hold is null.</summary>
internal sealed record EdidLink(PanelInterface? Interface, int? BitsPerColor, int? LvdsChannels)
{
    private const int MostChannels = 15;

    public static bool IsDepth(int bits) => bits is >= 6 and <= 16 && bits % 2 == 0;

    /// <summary>Takes what fits from the setup, and notes the rest. Only DisplayID knows of LVDS.</summary>
    public static EdidLink Of(ExportRequest request, bool hasDisplayId)
    {
        var link = request.Setup.Link;
        var isLvds = hasDisplayId && link.Interface?.Value == PanelInterface.Lvds;
        var holdsInterface = isLvds || link.Interface?.Value == PanelInterface.Edp;
        var holdsChannels = isLvds && link.Lanes?.Value is >= 1 and <= MostChannels;
        var bits = link.BitsPerPixel is null ? link.BitsPerColor?.Value : ExportedLink.BitsPerColor(request);
        var holdsDepth = bits is { } depth && IsDepth(depth);

        var leftOut = link with
        {
            Interface = holdsInterface ? null : link.Interface,
            Lanes = holdsChannels ? null : link.Lanes,
            BitsPerColor = holdsDepth ? null : link.BitsPerColor,
            BitsPerPixel = null,
        };
        LeftOutLink.Note(request, leftOut);
        return new(
            holdsInterface ? link.Interface?.Value : null,
            holdsDepth ? bits : null,
            holdsChannels ? link.Lanes?.Value : null
        );
    }
}
