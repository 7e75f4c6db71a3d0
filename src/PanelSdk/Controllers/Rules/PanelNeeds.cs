namespace PanelSdk.Controllers;

/// <summary>What a panel asks of a controller in one mode: the mode's limits, and the link's settings that it takes.</summary>
/// <param name="Mode">The mode.</param>
/// <param name="Interface">The kind of link. Other where it is not known.</param>
/// <param name="Link">The rest of the link. Null where it is not known.</param>
internal sealed record PanelNeeds(ModeSpec Mode, PanelInterface Interface, LinkSpec? Link)
{
    public static PanelNeeds Of(ModeSpec mode, PanelSpec? panel) =>
        new(mode, panel?.Interface ?? PanelInterface.Other, panel?.Link);

    /// <summary>Each setting that is known, with the values that the panel takes for it.</summary>
    public IEnumerable<LinkChoice> Choices
    {
        get
        {
            var isPixelPerLane = Interface is PanelInterface.Lvds or PanelInterface.VByOne;
            var mappings = Link?.Mappings ?? ValueList<LvdsMapping>.Empty;
            var signaling = Mode.Signaling;
            LinkChoice?[] choices =
            [
                Interface == PanelInterface.Other ? null : new(LinkChoice.Interface, new(InterfaceNames.Of(Interface))),
                Count(LinkChoice.Lanes, isPixelPerLane ? Mode.PixelsPerClock : Link?.Lanes),
                isPixelPerLane ? null : Count(LinkChoice.PixelsPerClock, Mode.PixelsPerClock),
                Count(LinkChoice.ClocksPerPixel, Mode.ClocksPerPixel),
                // Serial RGB sends a pixel in parts, so its depth says nothing about the width of the bus.
                Mode.Packing.IsSerial
                    ? null
                    : Count(LinkChoice.BitsPerPixel, Link?.BitsPerPixel),
                mappings.Count == 0 ? null : new(LinkChoice.Mappings, mappings.Select(WordOf).ToValueList()),
                Signal(SignalingKey.HSyncPolarity, signaling.HSyncPolarity),
                Signal(SignalingKey.VSyncPolarity, signaling.VSyncPolarity),
                Signal(SignalingKey.DePolarity, signaling.DePolarity),
                Signal(SignalingKey.ClockEdge, signaling.ClockEdge),
            ];
            return choices.OfType<LinkChoice>();
        }
    }

    private static string WordOf<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    private static LinkChoice? Count(string key, int? count) =>
        count is { } known ? new(key, new(Numbers.Text(known))) : null;

    private LinkChoice? Signal<T>(SignalingKey key, T? value)
        where T : struct, Enum =>
        value is { } stated && !key.IsIgnoredIn(Mode.Signaling) ? new(key.Key, new(WordOf(stated))) : null;
}
