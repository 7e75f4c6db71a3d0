namespace PanelSdk.Formats;

/// <summary>A name with its members and indexes, such as <c>handle->Init.Layers[0]</c>.</summary>
internal static class CPath
{
    /// <summary>The index after the path whose name is at <paramref name="start"/>.</summary>
    public static int End(List<CToken> tokens, int start) => EndOfSteps(tokens, start + 1);

    /// <summary>The index after the members and indexes that begin at <paramref name="at"/>.</summary>
    public static int EndOfSteps(List<CToken> tokens, int at)
    {
        while (at < tokens.Count)
        {
            if (tokens[at].Text is "." or "->" or "::" && tokens.ElementAtOrDefault(at + 1) is { IsWord: true })
            {
                at += 2;
            }
            else if (tokens[at].Text == "[")
            {
                at = CBrackets.After(tokens, at);
            }
            else
            {
                break;
            }
        }

        return at;
    }

    public static bool IsWhole(List<CToken> tokens) =>
        tokens is [{ IsWord: true }, ..] && End(tokens, 0) == tokens.Count;

    /// <summary>Each name, and each index with its brackets. A C++ namespace or class before a name is dropped.</summary>
    public static List<string> Steps(List<CToken> path) =>
        [
            .. CBrackets
                .Outermost(path)
                .Where(at => path[at].Text == "[" || (path[at].IsWord && path.ElementAtOrDefault(at + 1)?.Text != "::"))
                .Select(at => string.Concat(path[at..CBrackets.After(path, at)].Select(token => token.Text))),
        ];
}
