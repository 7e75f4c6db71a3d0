namespace PanelSdk;

public sealed partial record LinkSpec
{
    private const int ColorsPerPixel = 3;

    /// <summary>
    /// The bits of a pixel on the wire: three times <see cref="BitsPerColor"/>, unless the pixel format says otherwise.
    /// RGB565 has 16, and its <see cref="BitsPerColor"/> is 6, that of its widest colour.
    /// </summary>
    public int? BitsPerPixel
    {
        get => UnusualBitsPerPixel ?? BitsPerColor * ColorsPerPixel;
        init => UnusualBitsPerPixel = value == BitsPerColor * ColorsPerPixel ? null : value;
    }

    /// <summary>Null where the bits of a colour say it all, so that two ways to state one depth are equal.</summary>
    internal int? UnusualBitsPerPixel { get; private init; }
}
