namespace PanelSdk.Formats;

/// <summary>Lists names in a message. A board's tree may have hundreds of them.</summary>
internal static class DtsNames
{
    private const int MostShown = 5;

    public static string Shortlist(IEnumerable<string> names)
    {
        var distinct = names.Distinct().ToList();
        var shown = string.Join(", ", distinct.Take(MostShown));
        return distinct.Count > MostShown ? $"{shown} and {distinct.Count - MostShown} more" : shown;
    }
}
