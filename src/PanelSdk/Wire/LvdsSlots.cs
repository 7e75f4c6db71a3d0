namespace PanelSdk.Wire;

/// <summary>
/// Which slot of an LVDS clock carries which bit. Six bits of each colour run on through the first three pairs. The
/// fourth has the other two: VESA's highest, JEIDA's lowest.
/// </summary>
internal sealed class LvdsSlots(int bitsPerColor, LvdsMapping mapping)
{
    private const int SlotsPerPair = 7;
    private const int MainPairs = 3;
    private const int MainBits = 6;
    private const int ExtraBits = 2;

    public LvdsMapping Mapping => mapping;

    /// <summary>One byte for each pair.</summary>
    public LaneWord Word => new(bitsPerColor, HasExtraPair ? MainPairs + 1 : MainPairs, Position);

    private bool HasExtraPair => bitsPerColor > MainBits;

    private int Position(int color, int bit)
    {
        var slot = Slot(color, bit);
        var pair = slot / SlotsPerPair;
        return (8 * pair) + (slot % SlotsPerPair);
    }

    private int Slot(int color, int bit)
    {
        var lowestCarried = Pixel.BitsPerColor - bitsPerColor;
        var extraBitsAreLowest = HasExtraPair && mapping == LvdsMapping.Jeida;
        var lowestMain = extraBitsAreLowest ? lowestCarried + ExtraBits : lowestCarried;
        if (bit >= lowestMain && bit < lowestMain + MainBits)
        {
            return (MainBits * color) + bit - lowestMain;
        }

        var lowestExtra = extraBitsAreLowest ? lowestCarried : lowestCarried + MainBits;
        return (MainPairs * SlotsPerPair) + (ExtraBits * color) + bit - lowestExtra;
    }
}
