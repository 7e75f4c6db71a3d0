namespace PanelSdk.Analyzers;

/// <summary>A file or a declaration: the words that it uses, and the names by which it is used.</summary>
internal sealed class CodePart(ArraySegment<Word> words, Entrances entrances)
{
    // Each round reads all that is left, so a very long chain would take longer than analyzing everything.
    private const int MostRounds = 24;

    public ArraySegment<Word> Words => words;

    public Entrances Entrances => entrances;

    /// <summary>Adds the names of each part that uses one of the names, until there are no more.</summary>
    /// <returns>The parts that use none. Null if any code may reach the names.</returns>
    public static HashSet<CodePart>? Spread(NameSet names, IEnumerable<CodePart> parts, CancellationToken cancellation)
    {
        List<CodePart> left = [.. parts];
        for (var round = 0; round < MostRounds; round++)
        {
            var hasGrown = false;
            List<CodePart> unreached = [];
            foreach (var part in left)
            {
                cancellation.ThrowIfCancellationRequested();
                if (!names.HasAnyOf(part.Words))
                {
                    unreached.Add(part);
                }
                else if (part.Entrances.HasUnnamedOne)
                {
                    return null;
                }
                else
                {
                    hasGrown |= names.Add(part.Entrances.Names);
                }
            }

            if (!hasGrown)
            {
                return [.. unreached];
            }

            left = unreached;
        }

        return null;
    }
}
