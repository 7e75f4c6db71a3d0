using System.CommandLine;

namespace PanelSdk.Tool;

internal static class CompareCommand
{
    public static Subcommand Create()
    {
        var fittedName = PanelArgument.Create("FITTED", "The panel that the board and its cables were made for.");
        var replacementName = PanelArgument.Create("REPLACEMENT", "The panel to put in its place.");
        var command = new Command("compare", "Say whether one panel can replace another: cables, supplies and timings.")
        {
            fittedName,
            replacementName,
        };
        return new(command, parsed =>
        {
            var fitted = PanelArgument.Resolve(parsed.GetRequiredValue(fittedName));
            var replacement = PanelArgument.Resolve(parsed.GetRequiredValue(replacementName));
            var swap = PanelSwap.Compare(fitted, replacement);
            return new(swap.CanReplace, new SwapJson(swap), screen => Print(swap, screen));
        });
    }

    private static void Print(PanelSwap swap, Screen screen)
    {
        screen.Verdict(swap.CanReplace, swap.CanReplace ? "Yes:" : "No:", swap.ToString());
        screen.Lines(swap.Obstacles.Select(obstacle => "- " + obstacle));
        foreach (var cable in swap.Cables)
        {
            PrintCable(swap, cable, screen);
        }

        PrintColorDepths(swap, screen);
        PrintUnjudged(swap, screen);
        if (swap.Supplies.Count > 0)
        {
            screen.Heading("Supplies");
            screen.Table(["Limit", swap.Fitted.Model, swap.Replacement.Model], swap.Supplies.Select(SupplyRow));
        }

        if (swap.SignalingNotes.Count > 0)
        {
            screen.Heading("Sync mode, polarities and clock edge");
            screen.Lines(swap.SignalingNotes);
        }

        if (swap.Timings.Count > 0)
        {
            screen.Heading("Timings that both accept");
            screen.Table(
                [swap.Fitted.Model, swap.Replacement.Model, "Clocks", "Lines", "For one"],
                swap.Timings.Select(TimingRow)
            );
        }
    }

    private static void PrintCable(PanelSwap swap, CableReport cable, Screen screen)
    {
        var samePlug = cable.SharesPartNumber ? ", which takes the same plug" : "";
        screen.Heading(
            $"A cable for {swap.Fitted} {cable.MadeFor} in {swap.Replacement} {cable.PluggedInto}{samePlug}"
        );
        if (cable.Differences.Count == 0)
        {
            screen.Line(cable.ToString());
        }

        foreach (var pin in cable.Differences)
        {
            bool? isGood = pin.Risk switch
            {
                CableRisk.Harmless => true,
                CableRisk.MovedSignal => null,
                _ => false,
            };
            screen.Verdict(isGood, PanelSwap.NameOf(pin.Risk) + ":", pin.Message);
        }
    }

    private static void PrintColorDepths(PanelSwap swap, Screen screen)
    {
        if (
            swap.Fitted.Link.BitsPerPixel is { } fitted
            && swap.Replacement.Link.BitsPerPixel is { } replacement
            && fitted != replacement
        )
        {
            screen.Heading("Colour depth, not judged");
            screen.Line($"{swap.Fitted} takes {fitted} bits a pixel, and {swap.Replacement} takes {replacement}.");
        }
    }

    private static void PrintUnjudged(PanelSwap swap, Screen screen)
    {
        var rows = SideBySide.Of(swap);
        if (rows.Count > 0)
        {
            screen.Heading("Lane rate and power handshakes, listed only");
            screen.Table(
                ["What", swap.Fitted.Model, swap.Replacement.Model],
                rows.Select(row => new[] { row.Subject, row.Fitted ?? "not stated", row.Replacement ?? "not stated" })
            );
        }
    }

    private static string[] SupplyRow(SupplyPair supply) =>
        [supply.Fitted.Name, supply.Fitted.ToString(), supply.Replacement.ToString()];

    private static string[] TimingRow(SharedTiming shared) =>
        [
            shared.Fitted.Name,
            shared.Replacement.Name,
            $"{shared.Region.HMin} to {shared.Region.HMax}",
            $"{shared.Region.VMin} to {shared.Region.VMax}",
            TimingCheck.FrameRateText(shared.Example),
        ];
}
