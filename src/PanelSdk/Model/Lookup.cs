namespace PanelSdk;

/// <summary>How names that people type are matched.</summary>
internal static class Lookup
{
    /// <summary>Whether two names match in any letter case, with <c>-</c>, <c>_</c> and a space taken as one.</summary>
    public static bool Same(string left, string right)
    {
        if (left.Length != right.Length)
        {
            return false;
        }

        for (var index = 0; index < left.Length; index++)
        {
            if (Fold(left[index]) != Fold(right[index]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>One spelling for all the names that are <see cref="Same"/>.</summary>
    public static string Fold(string name) => new([.. name.Select(Fold)]);

    /// <summary><c> Did you mean 'x'?</c> for the closest candidate, or nothing if none is close.</summary>
    public static string DidYouMean(string typed, IEnumerable<string> candidates) =>
        Closest(typed, candidates) is { } closest ? $" Did you mean '{closest}'?" : "";

    public static string? Closest(string typed, IEnumerable<string> candidates)
    {
        var folded = Fold(typed);
        var allowed = Math.Min(3, Math.Max(1, folded.Length / 3));
        return candidates
            .Select(candidate => (candidate, distance: Distance(folded, Fold(candidate), allowed)))
            .Where(match => match.distance <= allowed)
            .OrderBy(match => match.distance)
            .Select(match => match.candidate)
            .FirstOrDefault();
    }

    private static char Fold(char letter) => letter is '_' or ' ' ? '-' : char.ToLowerInvariant(letter);

    /// <summary>Edits from one to the other, a swap of neighbours counting as one. A word and its start are close.</summary>
    private static int Distance(string left, string right, int allowed)
    {
        if (Math.Abs(left.Length - right.Length) > allowed)
        {
            var starts =
                left.StartsWith(right, StringComparison.Ordinal) || right.StartsWith(left, StringComparison.Ordinal);
            return starts && Math.Min(left.Length, right.Length) >= 3 ? allowed : int.MaxValue;
        }

        int[] older = new int[right.Length + 1],
            above = new int[right.Length + 1],
            row = [.. Enumerable.Range(0, right.Length + 1)];
        for (var i = 1; i <= left.Length; i++)
        {
            (older, above, row) = (above, row, older);
            row[0] = i;
            for (var j = 1; j <= right.Length; j++)
            {
                row[j] = Math.Min(
                    Math.Min(above[j], row[j - 1]) + 1,
                    above[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1)
                );
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }
        }

        return row[right.Length];
    }
}
