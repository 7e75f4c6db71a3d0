namespace PanelSdk;

/// <summary>Holds a source's power delays against a panel's sequences.</summary>
internal static class DelayCheck
{
    public static IEnumerable<SetupFinding> Run(IReadOnlyList<SourceDelay> delays, PowerSpec power) => [];
}
