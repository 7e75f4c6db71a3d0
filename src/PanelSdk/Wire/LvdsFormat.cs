namespace PanelSdk.Wire;

/// <summary>
/// Pixels as LVDS. Each clock of a channel is one byte for each pair, pair 0 first. Bit 6 is sent first and bit 0 last;
/// bit 7 and the reserved bit are 0. Channel 0 has the first pixel of a line, which datasheets call odd.
/// </summary>
public sealed class LvdsFormat : WireFormat
{
    private const int SignalsPair = 2;
    private const int SignalsShift = 4;
    private const LvdsSignals AllSignals = LvdsSignals.HSync | LvdsSignals.VSync | LvdsSignals.DataEnable;

    /// <summary>
    /// Takes the bits a colour from the panel, and the channels from the mode. Packing sets DE, and leaves HS and VS
    /// low.
    /// </summary>
    /// <param name="panel">An LVDS panel of 6 or 8 bits a colour.</param>
    /// <param name="mode">One of its modes.</param>
    /// <param name="mapping">Needed unless the spec lists just one, or has 6 bits a colour, where the two are the same.</param>
    /// <exception cref="ArgumentException">
    /// The panel has another link, its spec lacks a value, or it does not accept the mapping.
    /// </exception>
    public LvdsFormat(PanelSpec panel, ModeSpec mode, LvdsMapping? mapping = null)
        : this(panel, mode, Choose(panel, mode, mapping)) { }

    private LvdsFormat(PanelSpec panel, ModeSpec mode, LvdsSlots slots)
        : base(panel, mode, slots.Word, alwaysSet: WordBits(LvdsSignals.DataEnable))
    {
        Mapping = slots.Mapping;
        Strap = LvdsStrap.Find(panel, Mapping);
    }

    /// <summary>The mapping in use.</summary>
    public LvdsMapping Mapping { get; }

    /// <summary>How to make the panel expect this mapping, or null if no pin's levels name it.</summary>
    public LvdsStrap? Strap { get; }

    /// <summary>Packs whole lines with these control bits in every clock.</summary>
    /// <exception cref="ArgumentException">A span has the wrong size, or the two overlap.</exception>
    public void Pack(ReadOnlySpan<Pixel> pixels, Span<byte> wire, LvdsSignals signals) =>
        Pack(pixels, wire, new BitMoves(ToWire.Moves, WordBits(signals)));

    /// <summary>Fills any number of clocks with black and these control bits, for a porch or a sync pulse.</summary>
    /// <exception cref="ArgumentException">The span does not hold whole clocks.</exception>
    public void PackBlanking(Span<byte> wire, LvdsSignals signals)
    {
        var pair = (byte)(WordBits(signals) >> (8 * SignalsPair));
        var clocks = WholeClocks(wire);
        wire.Clear();
        for (var clock = 0; clock < clocks; clock++)
        {
            wire[(clock * BytesPerClock) + SignalsPair] = pair;
        }
    }

    /// <summary>The control bits of one clock, counted from the start of the span.</summary>
    /// <exception cref="ArgumentException">The span does not hold whole clocks, or not this one.</exception>
    public LvdsSignals ReadSignals(ReadOnlySpan<byte> wire, int clock)
    {
        var clocks = WholeClocks(wire);
        if (clock < 0 || clock >= clocks)
        {
            throw new ArgumentOutOfRangeException(
                nameof(clock),
                clock,
                $"The span holds {Numbers.Text(clocks)} clocks, counted from 0."
            );
        }

        var pair = wire[(clock * BytesPerClock) + SignalsPair];
        return (LvdsSignals)(pair >> SignalsShift) & AllSignals;
    }

    private static LvdsSlots Choose(PanelSpec panel, ModeSpec mode, LvdsMapping? mapping)
    {
        var bits = BitsPerColor(panel, mode, PanelInterface.Lvds, "lvds");
        if (bits == 10)
        {
            throw new ArgumentException(
                $"{panel} has 10 bits a colour. Only 6 and 8 can be packed as LVDS.",
                nameof(panel)
            );
        }

        if (mapping is not (null or LvdsMapping.Vesa or LvdsMapping.Jeida))
        {
            throw new ArgumentOutOfRangeException(nameof(mapping), mapping, "The mapping is Vesa or Jeida.");
        }

        var accepted = panel.Link.Mappings;
        if (bits == 6)
        {
            // With six bits the two mappings are the same, so either will do.
            var fallback = accepted.Count == 1 ? accepted[0] : LvdsMapping.Jeida;
            return new(bits, mapping ?? fallback);
        }

        return new(bits, AcceptedMapping(panel, mapping));
    }

    private static LvdsMapping AcceptedMapping(PanelSpec panel, LvdsMapping? mapping)
    {
        var accepted = panel.Link.Mappings;
        if (mapping is { } chosen)
        {
            return accepted.Count == 0 || accepted.Contains(chosen)
                ? chosen
                : throw new ArgumentException($"{panel} accepts only {accepted[0]}, not {chosen}.", nameof(mapping));
        }

        return accepted.Count switch
        {
            0 => throw new ArgumentException(
                $"The spec of {panel} has no 'mappings' under 'link'. Add them, or pass a mapping.",
                nameof(mapping)
            ),
            1 => accepted[0],
            _ => throw new ArgumentException(
                $"{panel} accepts Vesa and Jeida. Pass the one that it is strapped for.",
                nameof(mapping)
            ),
        };
    }

    private static uint WordBits(LvdsSignals signals) =>
        (signals & ~AllSignals) == 0
            ? (uint)signals << ((8 * SignalsPair) + SignalsShift)
            : throw new ArgumentOutOfRangeException(
                nameof(signals),
                signals,
                "Combine only HSync, VSync and DataEnable."
            );

    private int WholeClocks(ReadOnlySpan<byte> wire) =>
        wire.Length % BytesPerClock == 0
            ? wire.Length / BytesPerClock
            : throw new ArgumentException(
                $"{Numbers.Text(wire.Length)} bytes are not whole clocks of {Numbers.Text(BytesPerClock)}.",
                nameof(wire)
            );
}
