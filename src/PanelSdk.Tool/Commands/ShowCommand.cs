using System.Text.Json;
using PanelSdk.Formats;
using PanelSdk.Specs;

namespace PanelSdk.Tool;

internal static class ShowCommand
{
    public static Subcommand Create()
    {
        var name = PanelArgument.Create();
        return new(new("show", "Show a panel's pins, modes, limits and errata.") { name }, parsed =>
        {
            var panel = PanelArgument.Resolve(parsed.GetRequiredValue(name));
            return new(
                Passed: true,
                JsonSerializer.Deserialize<JsonElement>(PanelExport.Export(panel, null, "json").Content.Span),
                screen => Print(panel, screen)
            );
        });
    }

    private static void Print(PanelSpec panel, Screen screen)
    {
        void Limits(IEnumerable<Limit> limits) =>
            screen.Table(
                ["Limit", "Values", "Section", "Meaning"],
                limits.Select(limit =>
                    new[]
                    {
                        limit.Name,
                        limit.ToString(),
                        limit.Section,
                        string.Join("; ", new[] { limit.Description, limit.Condition }.OfType<string>()),
                    }
                )
            );

        screen.Line(
            string.Join(
                " ",
                new[]
                {
                    panel.Vendor,
                    panel.Model,
                    $"({LinkReader.NameOf(panel.Interface)})",
                    panel.Description,
                }.OfType<string>()
            )
        );
        foreach (var connector in panel.Connectors)
        {
            screen.Heading(
                $"Connector {connector.Name}{LimitText.Citation(connector.Section)} {string.Join(" or ", connector.Parts)}"
            );
            screen.Table(
                ["Pin", "Name", "Role", "Direction", "Meaning"],
                connector.Pins.Select(pin =>
                    new[]
                    {
                        $"{pin.Number}",
                        pin.PrintedName,
                        ConnectorReader.NameOf(pin.Role),
                        pin.Direction == PinDirection.None ? null : ConnectorReader.NameOf(pin.Direction),
                        Meaning(pin),
                    }
                )
            );
        }

        foreach (var mode in panel.Modes)
        {
            screen.Heading(
                $"Mode {mode.Name}: {mode.HActivePixels} × {mode.VActiveLines}, {Numbers.Text((decimal)mode.PixelsPerClock, PanelUnit.Pixels)} a clock, typically {mode.Typical}"
            );
            Limits(mode.Limits);
        }

        foreach (var table in panel.Tables)
        {
            screen.Heading(
                table.Kind == TableKind.AbsoluteMaximum
                    ? "AbsoluteMaximum: past these the panel is damaged. They are not operating limits"
                    : $"{table.Kind}"
            );
            Limits(table.Limits);
            table.Facts.ToList().ForEach(fact => screen.Line($"{fact.Key}: {fact.Text}"));
        }

        if (panel.Power.Delays.Count + panel.Power.Sequences.Count > 0)
        {
            screen.Heading("Power");
            Limits(panel.Power.Delays);
            panel.Power.Rules.ToList().ForEach(rule => screen.Line($"Rule: {rule}"));
            panel
                .Power.Sequences.ToList()
                .ForEach(sequence =>
                    screen.Line($"{sequence.Name}: {string.Join(", ", sequence.Steps.Select(step => step.Edge))}")
                );
        }

        var notes = panel
            .Errata.Select(erratum => (erratum.At, Text: erratum.ToString()))
            .Concat(panel.Gaps.Select(gap => (gap.At, Text: gap.ToString())))
            .ToList();
        if (notes.Count > 0)
        {
            screen.Heading("Errata and gaps");
            notes.ForEach(note => screen.Line(note.At.Count == 0 ? note.Text : $"{note.At}: {note.Text}"));
        }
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
        ];
        return string.Join("; ", parts.OfType<string>());
    }
}
