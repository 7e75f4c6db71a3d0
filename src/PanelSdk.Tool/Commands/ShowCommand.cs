using System.Text.Json;
using PanelSdk.Formats;
using PanelSdk.Specs;

namespace PanelSdk.Tool;

internal static class ShowCommand
{
    public static Subcommand Create()
    {
        var name = PanelArgument.Create(description: "A built-in panel or controller, or the path of its file.");
        return new(
            new("show", "Show a panel's pins, modes, limits and errata, or a controller's limits.") { name },
            parsed =>
            {
                var typed = parsed.GetRequiredValue(name);
                if (ControllerArgument.IsOne(typed))
                {
                    return ControllerPage.Show(ControllerArgument.Resolve(typed));
                }

                var panel = PanelArgument.Resolve(typed);
                return new(Passed: true, () => Json(panel), screen => Print(panel, screen));
            }
        );
    }

    private static JsonElement Json(PanelSpec panel)
    {
        using var document = JsonDocument.Parse(PanelExport.Export(panel, null, "json").Content);
        return document.RootElement.Clone();
    }

    private static void Print(PanelSpec panel, Screen screen)
    {
        string?[] title = [panel.Vendor, panel.Model, $"({InterfaceNames.Of(panel.Interface)})", panel.Description];
        screen.Line(string.Join(" ", title.OfType<string>()));
        PrintSignaling(panel.Link.Signaling, screen);
        if (panel.Link.BitsPerPixel is { } bitsPerPixel)
        {
            screen.Line($"Colour depth: {bitsPerPixel} bits a pixel");
        }

        foreach (var connector in panel.Connectors)
        {
            var parts = string.Join(" or ", connector.Parts);
            screen.Heading($"Connector {connector.Name}{LimitText.Citation(connector.Section)} {parts}");
            screen.Table(["Pin", "Name", "Role", "Direction", "Meaning"], connector.Pins.Select(PinRow));
        }

        foreach (var mode in panel.Modes)
        {
            var size = $"{mode.HActivePixels} × {mode.VActiveLines}";
            screen.Heading($"Mode {mode.Name}: {size}, {mode.Packing}, typically {mode.Typical}");
            PrintLimits(mode.Limits, screen);
            PrintSignaling(mode.Signaling, screen);
            screen.Lines(ModeRemarks.Of(mode));
        }

        if (panel is { Modes.Count: 0, Link.LaneRateMbps: { } laneRate })
        {
            screen.Heading("Lanes");
            PrintLimits([laneRate], screen);
        }

        foreach (var table in panel.Tables)
        {
            screen.Heading(HeadingOf(table.Kind));
            PrintLimits(table.Limits, screen);
            screen.Lines(table.Facts.Select(fact => $"{fact.Key}: {fact.Text}"));
        }

        PrintPower(panel.Power, screen);
        PrintErrata(panel, screen);
    }

    private static void PrintSignaling(Signaling signaling, Screen screen) =>
        screen.Lines(SignalingKey.Facts(signaling).Select(fact => $"{fact.Key}: {fact.Text}"));

    private static string?[] PinRow(Pin pin)
    {
        return
        [
            pin.Place,
            pin.PrintedName,
            ConnectorReader.NameOf(pin.Role) + (pin.IsRoleInferred ? " (inferred)" : ""),
            pin.Direction == PinDirection.None ? null : ConnectorReader.NameOf(pin.Direction),
            Meaning(pin),
        ];
    }

    private static string Meaning(Pin pin)
    {
        static string? Level(string name, string? meaning) => meaning is null ? null : $"{name}: {meaning}";
        string?[] parts =
        [
            pin.Description,
            pin.Volts is { } volts ? Numbers.Text(volts, PanelUnit.Volts) : null,
            Level("high", pin.Levels?.High),
            Level("low", pin.Levels?.Low),
            Level("open", pin.Levels?.Open),
            Level("circuit", pin.Circuit),
        ];
        return string.Join("; ", parts.OfType<string>());
    }

    private static void PrintLimits(IEnumerable<Limit> limits, Screen screen) =>
        screen.Table(["Limit", "Values", "Section", "Meaning"], limits.Select(LimitRow));

    private static string?[] LimitRow(Limit limit)
    {
        string?[] meaning = [limit.Description, limit.Condition, limit.Printed is null ? null : limit.Note];
        return [limit.Name, limit.ToString(), limit.Section, string.Join("; ", meaning.OfType<string>())];
    }

    private static string HeadingOf(TableKind kind) =>
        kind == TableKind.AbsoluteMaximum
            ? "AbsoluteMaximum: past these the panel is damaged. They are not operating limits"
            : $"{kind}";

    private static void PrintPower(PowerSpec power, Screen screen)
    {
        if (power.Delays.Count == 0 && power.Sequences.Count == 0 && power.Cautions.Count == 0)
        {
            return;
        }

        screen.Heading("Power");
        PrintLimits(power.Delays, screen);
        var explained = power.Delays.Where(delay =>
            delay.TakenBy == DelayTaker.Panel || delay.PrintedCount is not null
        );
        screen.Lines(explained.Select(delay => $"{delay.Key}: {delay.Note}"));
        screen.Lines(power.Rules.Select(rule => $"Rule: {rule}"));
        foreach (var sequence in power.Sequences)
        {
            var edges = sequence.Steps.Select(step => step.Label);
            screen.Line($"{sequence.Name}: {string.Join(", ", edges)}");
            screen.Lines(sequence.Caveats().Select(caveat => $"  {caveat}"));
        }

        screen.Lines(power.CautionSentences().Select(caution => $"Caution: {caution}"));
    }

    private static void PrintErrata(PanelSpec panel, Screen screen)
    {
        if (panel.Errata.Count == 0 && panel.Gaps.Count == 0)
        {
            return;
        }

        screen.Heading("Errata and gaps");
        screen.Lines(panel.Errata.Select(erratum => Placed(erratum.At, erratum.ToString())));
        screen.Lines(panel.Gaps.Select(gap => Placed(gap.At, gap.ToString())));
    }

    private static string Placed(ValueList<string> keys, string text) => keys.Count == 0 ? text : $"{keys}: {text}";
}
