namespace PanelSdk.Wire;

/// <summary>Bits that move the same distance. One of the two shifts is zero.</summary>
internal readonly record struct BitMove(uint Mask, int Left, int Right);

/// <summary>Turns a pixel into the word that a lane carries in one clock, or back.</summary>
internal readonly struct BitMoves(BitMove[] moves, uint alwaysSet = 0)
{
    public BitMove[] Moves { get; } = moves;

    public uint AlwaysSet { get; } = alwaysSet;

    /// <summary>Whether no bit changes its place.</summary>
    public bool OnlyMasks => AlwaysSet == 0 && Moves.Length == 1 && Moves[0] is { Left: 0, Right: 0 };

    /// <param name="bitsPerColor">How many of the highest bits the link carries.</param>
    /// <param name="wirePosition">The place in the lane's word of a colour and a bit, numbered as in <see cref="Pixel"/>.</param>
    public static BitMoves ToWire(int bitsPerColor, Func<int, int, int> wirePosition) =>
        Group(
            from color in Enumerable.Range(0, 3)
            from bit in Enumerable.Range(Pixel.BitsPerColor - bitsPerColor, bitsPerColor)
            select (Pixel.Position(color, bit), wirePosition(color, bit))
        );

    /// <summary>The reverse. Bits that the link does not carry repeat the highest, so that white stays white.</summary>
    public static BitMoves FromWire(int bitsPerColor, Func<int, int, int> wirePosition) =>
        Group(
            from color in Enumerable.Range(0, 3)
            from bit in Enumerable.Range(0, Pixel.BitsPerColor)
            select (
                wirePosition(color, bit < Pixel.BitsPerColor - bitsPerColor ? bit + bitsPerColor : bit),
                Pixel.Position(color, bit)
            )
        );

    public uint Apply(uint word)
    {
        var result = AlwaysSet;
        foreach (var move in Moves)
        {
            result |= (word & move.Mask) << move.Left >> move.Right;
        }

        return result;
    }

    private static BitMoves Group(IEnumerable<(int From, int To)> bits) =>
        new([
            .. bits.GroupBy(bit => bit.To - bit.From, bit => 1u << bit.From)
                .Select(same => new BitMove(
                    same.Aggregate((all, bit) => all | bit),
                    Math.Max(same.Key, 0),
                    Math.Max(-same.Key, 0)
                )),
        ]);
}
