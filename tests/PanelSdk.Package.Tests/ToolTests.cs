namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public class ToolTests(PackedSdk sdk)
{
    [Fact]
    public async Task The_installed_tool_runs_every_command()
    {
        var user = sdk.PackageUser("tool user")
            .WithFile("on.csv", "Time [s],VCC,Backlight,Options\n0,0,0,0\n0.1,1,0,0\n0.12,1,0,1\n1,1,0,1\n");

        (int ExitCode, string Command, string Part)[] runs =
        [
            (0, "list", "V850DK1-Q02"),
            (0, "show v650dj5-qs2", "VGH"),
            (0, "new OWN-1", "OWN-1.panel.yaml"),
            (0, "lint OWN-1.panel.yaml", "0 errors"),
            (1, "check V500HJ1-PE8 --mode Fhd60 --frame-rate 60 --h-total 1300 --v-total 1400", "109.2 MHz"),
            (0, "solve OWN-1.panel.yaml --frame-rate 59.94 --json", "\"hTotalClocks\": 1440"),
            (1, "compare V420DK1-KS1 V500HJ1-PE8", "12 V (Vin) on the I2C signal SCL"),
            (0, "capture V500HJ1-PE8 on.csv", "T7"),
            (0, "label V500HJ1-PE8 AB1C1XX7CY20042", "2017-12-31"),
            (0, "pattern OWN-1.panel.yaml -o own.png", "Wrote"),
            (0, "export V850DK1-Q02 --mode Uhd120 --format edid -o uhd.bin", "Wrote"),
            (0, "import uhd.bin", "h-active: 3840"),
            (0, "sheet S850DJJ-D02", "<svg"),
            (0, "explain PANEL002", "## Suppress"),
            (2, "show V500HJ1-PE9", "Did you mean 'V500HJ1-PE8'?"),
        ];
        foreach (var (exitCode, command, part) in runs)
        {
            var result = await sdk.PanelAsync(user, command.Split(' '));
            Assert.True(
                result.ExitCode == exitCode
                    && result.Output.Contains(part, StringComparison.Ordinal)
                    && !result.Output.Contains('\u001B'),
                $"{command}: {result}"
            );
        }
    }
}
