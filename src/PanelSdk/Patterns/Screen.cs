namespace PanelSdk.Patterns;

/// <summary>What a pattern is drawn for.</summary>
internal readonly record struct Screen(int Width, int Height, int Lanes)
{
    /// <summary>Which of some equal parts of a length holds a position.</summary>
    public static int Part(int position, int length, int parts) => (int)((long)position * parts / length);
}
