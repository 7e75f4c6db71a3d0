using PanelSdk;
using static System.FormattableString;

namespace BringUp;

/// <summary>Prints any panel, through the types that all panels share.</summary>
internal static class Report
{
    private const int PinsPerRow = 6;

    public static void Pins(PanelSpec panel)
    {
        foreach (var connector in panel.Connectors)
        {
            Console.WriteLine($"{panel.Model} {connector.Name}");
            foreach (var row in connector.Pins.Chunk(PinsPerRow))
            {
                var cells = row.Select(pin => $"{pin.Number, 4} {pin.PrintedName, -9}");
                Console.WriteLine(string.Concat(cells).TrimEnd());
            }
        }
    }

    public static void Timing(PanelTiming timing)
    {
        Console.WriteLine(Invariant($"  {timing.Mode.Name}: {timing}, line rate {timing.LineRateHz / 1000:0.##} kHz"));
        if (timing is { HPorches: { } horizontal, VPorches: { } vertical })
        {
            Console.WriteLine($"    horizontal: {horizontal}");
            Console.WriteLine($"    vertical: {vertical}");
        }
    }
}
