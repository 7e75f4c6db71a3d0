namespace PanelSdk.Tests;

/// <summary>Made-up panels that differ only in their sync mode, polarities and clock edge.</summary>
internal static class SignalingSpecs
{
    public static string TwoModes { get; } = Repository.Read("tests/PanelSdk.Tests/Specs/Format1/signaling.panel.yaml");

    public static PanelSpec Panel(string link, string model = "P", string kind = "rgb", string clock = "33.3 MHz") =>
        SpecAssert.Valid(
            $$"""
            format: 1
            model: {{model}}
            interface: {{kind}}
            link: { {{link}} }
            modes:
              Wvga: { h-active: 800, v-active: 480, clock: {{clock}}, h-total: 1056, v-total: 525 }
            """
        );
}
