namespace PanelSdk.Wire;

/// <summary>Pixels as the input of each V-by-One lane's packer: byte 0 is D[7:0]. Scrambling and 8b/10b come after this.</summary>
public sealed class VByOneFormat : WireFormat
{
    /// <summary>Takes the byte mode and the areas from the panel, and the lanes from the mode.</summary>
    /// <exception cref="ArgumentException">The panel has another link, its spec lacks a value, or its byte mode is not 3 or 4.</exception>
    public VByOneFormat(PanelSpec panel, ModeSpec mode)
        : base(panel, mode, Word(panel, mode)) { }

    private static LaneWord Word(PanelSpec panel, ModeSpec mode)
    {
        var bits = BitsPerColor(panel, mode, PanelInterface.VByOne, "v-by-one");
        if (panel.Link.ByteMode is not { } bytes)
        {
            throw new ArgumentException($"The spec of {panel} needs 'byte-mode' under 'link': 3 or 4.", nameof(panel));
        }

        if (bytes is not (3 or 4))
        {
            throw new ArgumentException(
                $"{panel} has 'byte-mode: {Numbers.Text(bytes)}'. Only 3 and 4 can be packed.",
                nameof(panel)
            );
        }

        if (bits == 10 && bytes == 3)
        {
            throw new ArgumentException(
                $"{panel} has 10 bits a colour, which do not fit in 3 bytes. Use 'byte-mode: 4'.",
                nameof(panel)
            );
        }

        return new(bits, bytes, Pixel.Position);
    }
}
