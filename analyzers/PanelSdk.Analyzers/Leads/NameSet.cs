namespace PanelSdk.Analyzers;

/// <summary>Names to look for among a file's words. A word with the same hash counts as the name, which costs only time.</summary>
internal sealed class NameSet
{
    // Nearly every word is ruled out by its slot, with no look-up in the set.
    private readonly bool[] _isSlotTaken = new bool[ushort.MaxValue + 1];
    private readonly HashSet<int> _hashes = [];

    public NameSet(IEnumerable<string> names) => Add(names);

    /// <summary>False if it had all of them.</summary>
    public bool Add(IEnumerable<string> names)
    {
        var hasGrown = false;
        foreach (var hash in names.Select(Word.HashOf))
        {
            _isSlotTaken[SlotOf(hash)] = true;
            hasGrown |= _hashes.Add(hash);
        }

        return hasGrown;
    }

    public bool HasAnyOf(ArraySegment<Word> words) => FirstIn(words, words.Offset) >= 0;

    /// <summary>Where the names stand in the text.</summary>
    public TextPositions PositionsIn(ArraySegment<Word> words)
    {
        List<int> positions = [];
        for (var index = FirstIn(words, words.Offset); index >= 0; index = FirstIn(words, index + 1))
        {
            positions.Add(words.Array[index].Position);
        }

        return new(positions);
    }

    private static ushort SlotOf(int hash) => unchecked((ushort)hash);

    private int FirstIn(ArraySegment<Word> words, int start)
    {
        var (all, end, isSlotTaken) = (words.Array, words.Offset + words.Count, _isSlotTaken);
        for (var index = start; index < end; index++)
        {
            var hash = all[index].Hash;
            if (isSlotTaken[SlotOf(hash)] && _hashes.Contains(hash))
            {
                return index;
            }
        }

        return -1;
    }
}
