namespace PanelSdk.Formats;

/// <summary>The limits that docs/reference/device-trees.md states, beside those of <see cref="CLimits"/>.</summary>
internal static class DtsLimits
{
    public const int NameLength = 256;
    public const int Timings = 256;
    public const int PowerSteps = 100;
}
