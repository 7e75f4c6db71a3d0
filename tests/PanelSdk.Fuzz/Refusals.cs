using PanelSdk.Formats;

namespace PanelSdk.Fuzz;

/// <summary>Tells a deliberate refusal from a crash.</summary>
internal static class Refusals
{
    public static void Allow(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (IsRefusal(error))
        {
            // Bad input is meant to be refused.
        }
    }

    /// <summary>An <see cref="ArgumentException"/> from inside .NET, such as a bad index, tells a user nothing.</summary>
    private static bool IsRefusal(Exception error)
    {
        var isOurs = error.Source?.StartsWith(nameof(PanelSdk), StringComparison.Ordinal) == true;
        return isOurs && error is InputFileException or ArgumentException or NotSupportedException;
    }
}
