using PanelSdk.Formats;

namespace PanelSdk.Tests;

internal static class PinSamples
{
    /// <summary>The entries of a draft, as in "CN1.1=VCC CN1.2-3=GND".</summary>
    public static string Listed(PanelDraft panel) =>
        string.Join(' ', panel.Pins.Select(pins => $"{pins.Connector}.{pins.Key}={pins.Name}"));
}
