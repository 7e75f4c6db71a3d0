using PanelSdk.Wire;

namespace PanelSdk.Patterns;

/// <summary>Colours whose bits are all on or all off, and so the same in every mapping.</summary>
internal static class Colors
{
    public static readonly Pixel Black = new(0, 0, 0);
    public static readonly Pixel White = new(Pixel.MaxLevel, Pixel.MaxLevel, Pixel.MaxLevel);
    public static readonly Pixel Red = new(Pixel.MaxLevel, 0, 0);
    public static readonly Pixel Green = new(0, Pixel.MaxLevel, 0);
    public static readonly Pixel Blue = new(0, 0, Pixel.MaxLevel);
}
