namespace PanelSdk;

/// <summary>How names that people type are matched.</summary>
internal static class Lookup
{
    private const int MostEdits = 3;
    private const int LettersPerEdit = 3;
    private const int ShortestPrefix = 3;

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
        var allowed = Math.Min(MostEdits, Math.Max(1, folded.Length / LettersPerEdit));
        return candidates
            .Select(candidate => (candidate, distance: Distance(folded, Fold(candidate), allowed)))
            .Where(match => match.distance <= allowed)
            .OrderBy(match => match.distance)
            .Select(match => match.candidate)
            .FirstOrDefault();
    }

    private static char Fold(char letter) => letter is '_' or ' ' ? '-' : char.ToLowerInvariant(letter);

    /// <summary>The edits from one to the other. A word and its start are close, however their lengths differ.</summary>
    private static int Distance(string left, string right, int allowed)
    {
        if (Math.Abs(left.Length - right.Length) <= allowed)
        {
            return CountEdits(left, right);
        }

        var (shorter, longer) = left.Length < right.Length ? (left, right) : (right, left);
        var isPrefix = shorter.Length >= ShortestPrefix && longer.StartsWith(shorter, StringComparison.Ordinal);
        return isPrefix ? allowed : int.MaxValue;
    }

    /// <summary>The Levenshtein distance, with a swap of neighbours counting as one edit. It keeps three rows of the table.</summary>
    private static int CountEdits(string left, string right)
    {
        var twoAbove = new int[right.Length + 1];
        var above = new int[right.Length + 1];
        var row = Enumerable.Range(0, right.Length + 1).ToArray();
        for (var i = 1; i <= left.Length; i++)
        {
            (twoAbove, above, row) = (above, row, twoAbove);
            row[0] = i;
            for (var j = 1; j <= right.Length; j++)
            {
                var byDeletingOrInserting = Math.Min(above[j], row[j - 1]) + 1;
                var byReplacing = above[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                row[j] = Math.Min(byDeletingOrInserting, byReplacing);

                var areSwapped = i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1];
                if (areSwapped)
                {
                    row[j] = Math.Min(row[j], twoAbove[j - 2] + 1);
                }
            }
        }

        return row[right.Length];
    }
}
