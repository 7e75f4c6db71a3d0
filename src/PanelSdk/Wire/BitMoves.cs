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

    public static BitMoves ToWire(LaneWord word, uint alwaysSet)
    {
        var lowestCarried = Pixel.BitsPerColor - word.BitsPerColor;
        var routes =
            from color in Enumerable.Range(0, Pixel.ColorCount)
            from bit in Enumerable.Range(lowestCarried, word.BitsPerColor)
            select new Route(Pixel.Position(color, bit), word.Position(color, bit));
        return new(GroupByDistance(routes), alwaysSet);
    }

    /// <summary>The reverse. Bits that the link does not carry repeat the highest, so that white stays white.</summary>
    public static BitMoves FromWire(LaneWord word)
    {
        var lowestCarried = Pixel.BitsPerColor - word.BitsPerColor;
        var routes =
            from color in Enumerable.Range(0, Pixel.ColorCount)
            from bit in Enumerable.Range(0, Pixel.BitsPerColor)
            let carriedBit = bit < lowestCarried ? bit + word.BitsPerColor : bit
            select new Route(word.Position(color, carriedBit), Pixel.Position(color, bit));
        return new(GroupByDistance(routes));
    }

    public uint Apply(uint word)
    {
        var result = AlwaysSet;
        foreach (var move in Moves)
        {
            result |= (word & move.Mask) << move.Left >> move.Right;
        }

        return result;
    }

    private static BitMove[] GroupByDistance(IEnumerable<Route> routes)
    {
        List<BitMove> moves = [];
        foreach (var group in routes.GroupBy(route => route.To - route.From))
        {
            var distance = group.Key;
            var mask = group.Aggregate(0u, (bits, route) => bits | (1u << route.From));
            moves.Add(new(mask, Left: Math.Max(distance, 0), Right: Math.Max(-distance, 0)));
        }

        return [.. moves];
    }

    private readonly record struct Route(int From, int To);
}
