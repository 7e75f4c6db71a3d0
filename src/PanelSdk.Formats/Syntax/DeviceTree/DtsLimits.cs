namespace PanelSdk.Formats;

/// <summary>The limits that docs/imports-device-tree.md states.</summary>
internal static class DtsLimits
{
    public const int Nesting = 64;
    public const int NameLength = 256;
    public const int IncludeDepth = 16;
    public const int Includes = 256;
    public const int IncludedBytes = 8 * 1024 * 1024;
    public const int ExpandedCharacters = 2_000_000;
    public const int Timings = 256;
    public const int PowerSteps = 100;

    public static void CheckNesting(int depth, DtsPlace place, string what)
    {
        if (depth > Nesting)
        {
            throw Exceeded(place, $"{what} nest deeper than the limit of {Nesting}");
        }
    }

    public static InputFileException Exceeded(DtsPlace place, string what) =>
        place.Error($"{what}. Copy the panel's node into a file of its own.");
}
