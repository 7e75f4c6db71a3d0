namespace PanelSdk.Formats;

/// <summary>Settles one value that a file sets several times, or only under an undecided condition.</summary>
internal static class CChoice
{
    /// <summary>The value that every build and every run ends up with, or else an unknown one.</summary>
    public static CValue Among(List<CEntry> entries, CScope scope)
    {
        var possible = entries.FindAll(entry => !entry.Branch.Excludes(scope.Branch));
        var lastSure = possible.FindLastIndex(entry => !entry.IsStatement && entry.Branch.Encloses(scope.Branch));
        var candidates = possible.Count > 0 ? possible[Math.Max(lastSure, 0)..] : entries;

        // An initialiser of 0 is how C code declares what a statement sets later.
        if (
            candidates is [{ IsStatement: false }, { IsStatement: true, MayNotRun: false } statement, ..]
            && statement.Branch.Encloses(scope.Branch)
            && candidates[0].Value.Number == 0
        )
        {
            candidates = candidates[1..];
        }

        var first = candidates[0].Value;
        var condition = candidates
            .Select(entry => entry.Branch.FirstOpenIn(scope.Branch))
            .FirstOrDefault(open => open is not null);
        if (!candidates.Skip(1).All(entry => AreSame(entry.Value, first)))
        {
            return CValue.NotKnown(Different(candidates, condition), scope);
        }

        var isSure = condition is null || scope.Branch.IsCoveredBy(candidates.ConvertAll(entry => entry.Branch));
        return isSure ? first : CValue.NotKnown(Undecided(first.Place, condition!), scope);
    }

    public static CUnknown Undecided(CPlace place, CCondition condition) =>
        new(place, Name: null, $"it depends on {condition}, which the file does not decide", CUnknown.Decide);

    private static CUnknown Different(List<CEntry> candidates, CCondition? condition)
    {
        var place = candidates[0].Value.Place;
        var places = DtsNames.Shortlist(candidates.Select(entry => entry.Value.Place.ToString()));
        var cause = $"it is given different values, at {places}";
        return condition is null
            ? new CUnknown(place, Name: null, cause, "Keep the one that you mean.")
            : new CUnknown(place, Name: null, $"{cause}, and the file does not decide {condition}", CUnknown.Decide);
    }

    private static bool AreSame(CValue left, CValue right)
    {
        if (left.Number is { } number)
        {
            return right.Number == number && left.Evaluate().AsReal == right.Evaluate().AsReal;
        }

        return left.Tokens.Count > 0
            && left.Tokens.Select(token => token.Text).SequenceEqual(right.Tokens.Select(token => token.Text));
    }
}
