namespace PanelSdk.Tool;

internal static class CompareCommand
{
    public static Subcommand Create()
    {
        var (fitted, replacement) = (
            PanelArgument.Create("FITTED", "The panel that the board and its cables were made for."),
            PanelArgument.Create("REPLACEMENT", "The panel to put in its place.")
        );
        return new(
            new("compare", "Say whether one panel can replace another: cables, supplies and timings.")
            {
                fitted,
                replacement,
            },
            parsed =>
            {
                var swap = new PanelSwap(
                    PanelArgument.Resolve(parsed.GetRequiredValue(fitted)),
                    PanelArgument.Resolve(parsed.GetRequiredValue(replacement))
                );
                var json = new
                {
                    Fitted = swap.Fitted.Model,
                    Replacement = swap.Replacement.Model,
                    CanReplace = swap.Obstacles.Count == 0,
                    swap.Obstacles,
                    Cables = swap.Cables.Select(cable => new
                    {
                        MadeFor = cable.MadeFor.Name,
                        PluggedInto = cable.PluggedInto.Name,
                        cable.SharesPartNumber,
                        cable.Risk,
                        Differences = cable.Differences.Select(pin => new
                        {
                            Pin = pin.Number,
                            pin.Risk,
                            pin.Message,
                        }),
                    }),
                    Supplies = swap.Supplies.Select(row => new
                    {
                        row.Fitted.Name,
                        Fitted = row.Fitted.ToString(),
                        Replacement = row.Replacement.ToString(),
                    }),
                    Timings = swap.Timings.Select(shared => new
                    {
                        FittedMode = shared.Fitted.Name,
                        ReplacementMode = shared.Replacement.Name,
                        shared.Example,
                    }),
                };
                return new(swap.Obstacles.Count == 0, json, screen => Print(swap, screen));
            }
        );
    }

    private static void Print(PanelSwap swap, Screen screen)
    {
        var fits = swap.Obstacles.Count == 0;
        screen.Verdict(
            fits,
            fits ? "Yes:" : "No:",
            $"{swap.Replacement} {(fits ? "can" : "cannot")} replace {swap.Fitted} on the same board and cables, as far as their specs tell."
        );
        swap.Obstacles.ForEach(obstacle => screen.Line("- " + obstacle));
        foreach (var cable in swap.Cables)
        {
            screen.Heading(
                $"A cable for {swap.Fitted} {cable.MadeFor} in {swap.Replacement} {cable.PluggedInto}{(cable.SharesPartNumber ? ", which takes the same plug" : "")}"
            );
            if (cable.Differences.Count == 0)
            {
                screen.Line(cable.ToString());
            }

            foreach (var pin in cable.Differences)
            {
                screen.Verdict(
                    pin.Risk switch
                    {
                        CableRisk.Harmless => true,
                        CableRisk.MovedSignal => null,
                        _ => false,
                    },
                    PanelSwap.Word(pin.Risk) + ":",
                    pin.Message
                );
            }
        }

        if (swap.Supplies.Count > 0)
        {
            screen.Heading("Supplies");
            screen.Table(
                ["Limit", swap.Fitted.Model, swap.Replacement.Model],
                swap.Supplies.Select(row =>
                    new[] { row.Fitted.Name, row.Fitted.ToString(), row.Replacement.ToString() }
                )
            );
        }

        if (swap.Timings.Count > 0)
        {
            screen.Heading("Timings that both accept");
            screen.Table(
                [swap.Fitted.Model, swap.Replacement.Model, "Clocks", "Lines", "For one"],
                swap.Timings.Select(shared =>
                    new[]
                    {
                        shared.Fitted.Name,
                        shared.Replacement.Name,
                        $"{shared.Region.HMin} to {shared.Region.HMax}",
                        $"{shared.Region.VMin} to {shared.Region.VMax}",
                        TimingCheck.FrameRateText(shared.Example),
                    }
                )
            );
        }
    }
}
