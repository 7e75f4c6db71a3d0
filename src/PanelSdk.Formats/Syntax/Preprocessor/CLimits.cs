namespace PanelSdk.Formats;

/// <summary>The limits on any file that goes through the preprocessor.</summary>
internal static class CLimits
{
    public const int Nesting = 64;
    public const int IncludeDepth = 16;
    public const int Includes = 256;
    public const int IncludedBytes = 8 * 1024 * 1024;
    public const int ExpandedCharacters = 2_000_000;

    /// <summary>Undecided conditions around one line of a C file, and definitions of one name under them.</summary>
    public const int Alternatives = 256;

    public static void CheckNesting(int depth, CPlace place, string what)
    {
        if (depth > Nesting)
        {
            throw Exceeded(place, $"{what} nest deeper than the limit of {Nesting}");
        }
    }

    public static InputFileException Exceeded(CPlace place, string what) =>
        place.Error($"{what}. Copy the part with the panel into a file of its own.");
}
