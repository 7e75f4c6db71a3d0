using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>Reads a power sequence, whose steps may name these delays and signals.</summary>
internal sealed partial class SequenceReader(List<string> delays, List<string> signals)
{
    public static readonly string[] Keys = ["description", "section", "steps", "needs", "leaves-out"];
    public static readonly string[] StepKeys = ["set", "await", "send", "wait", "ramp"];

    private const string SendPrefix = "send ";
    private const int LongestWait = 3 * FileLimits.NameLength;
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly string[] ActionKeys = ["set", "await", "send"];

    private static readonly Regex Edge = new("^(?<signal>.*[^ ]) +(?<state>on|off)$", Options);
    private static readonly Regex Wait = new(
        @"^(?<delay>[^ ]+)(?: +since +(?<edge>.+? (?:on|off)|(?<command>send [^(]*[^ (])))?(?<assumed> +\(assumed\))?$",
        Options
    );

    // Takes the place of an edge that has an error, so that the next step is not taken for the first.
    private static readonly SignalEdge UnreadableEdge = new("", On: true);

    public SequenceSpec Read(Field field, string? section)
    {
        var keys = field.Keys(Keys);
        var steps = new List<StepSpec>();
        foreach (var item in keys.Required("steps", example: "[VCC on, Video on]")?.Items() ?? [])
        {
            steps.Add(ReadStep(item, earlier: steps));
        }

        return new SequenceSpec(
            Lookup.Fold(field.Key),
            keys.Text("description"),
            keys.Text("section") ?? section,
            steps.ToValueList(),
            field.Context.Notes.On(field.Path)
        )
        {
            LeavesOut = keys.Text("leaves-out"),
            Needs = ReadNeeds(keys.Items("needs"), steps),
        };
    }

    /// <summary>A step is an edge alone, or a map with one of 'set', 'await' and 'send'.</summary>
    private StepSpec ReadStep(Field item, List<StepSpec> earlier)
    {
        var keys = item.Node is YamlMap ? item.Keys(StepKeys) : null;
        var edge = keys is null ? ReadEdge(item.Name() ?? "", item) : ReadAction(keys);
        var waitFields = keys?.Items("wait") ?? [];
        var waits = waitFields.Select(wait => ReadWait(wait, earlier)).OfType<WaitSpec>().ToValueList();
        var rampField = keys?["ramp"];
        var ramp = rampField is null ? null : FindListed(rampField.Name() ?? "", delays, "delays", rampField);
        return new StepSpec(edge ?? UnreadableEdge, waits, ramp) { IsAwaited = keys?.Has("await") == true };
    }

    private SignalEdge? ReadAction(KeyedFields keys)
    {
        var actions = ActionKeys.Select(key => keys[key]).OfType<Field>().ToList();
        if (actions is [var first, var second, ..])
        {
            second.ReportAtKey(
                SpecFault.Key,
                $"A step does one thing, and this has {first.QuotedKey} and {second.QuotedKey}. Make it two steps."
            );
            return null;
        }

        if (keys["send"] is { } send)
        {
            return CommandReader.Read(send);
        }

        if (actions.Count == 0 && ActionKeys.Any(keys.IsMistyped))
        {
            return null;
        }

        var edge = keys["await"] ?? keys.Required("set", example: "VCC on");
        return edge is null ? null : ReadEdge(edge.Name() ?? "", edge);
    }

    private SignalEdge? ReadEdge(string text, Field field)
    {
        var match = Edge.Match(text);
        if (!match.Success)
        {
            field.Report(
                SpecFault.Value,
                $"{UserText.Quote(text)} is not an edge. Write a signal, then 'on' or 'off', as in 'VCC on'."
            );
            return null;
        }

        var signal = FindListed(match.Groups["signal"].Value, signals, "signals", field);
        var isOn = match.Groups["state"].Value.Equals("on", StringComparison.OrdinalIgnoreCase);
        return signal is null ? null : new SignalEdge(signal, isOn);
    }

    private WaitSpec? ReadWait(Field field, List<StepSpec> earlier)
    {
        var previous = earlier.LastOrDefault()?.Edge;
        var text = PastedText.PlainDashes(field.Text(LongestWait) ?? "");
        var match = Wait.Match(text);
        if (!match.Success)
        {
            field.Report(
                SpecFault.Value,
                $"{UserText.Quote(text)} is not a wait. Write a delay's symbol, as in 'T2' or 'T2 since VCC on'."
            );
            return null;
        }

        var symbol = match.Groups["delay"].Value;
        var edge = match.Groups["edge"];
        if (previous is null && !edge.Success)
        {
            field.Report(
                SpecFault.Value,
                $"The first step has no step before it. Say where the delay starts, as in '{symbol} since VCC off'."
            );
            return null;
        }

        var delay = FindListed(symbol, delays, "delays", field);
        var since =
            match.Groups["command"].Success ? ReadSentCommand(edge.Value, earlier, field)
            : edge.Success ? ReadEdge(edge.Value, field)
            : previous;
        return delay is null || since is null ? null : new WaitSpec(delay, since, match.Groups["assumed"].Success);
    }

    /// <summary>Within a sequence, a command's first bytes are enough to name it.</summary>
    private static SignalEdge? ReadSentCommand(string text, List<StepSpec> earlier, Field field)
    {
        if (CommandReader.Parse(text.Substring(SendPrefix.Length), field) is not { Command: { } start } named)
        {
            return null;
        }

        return earlier.FindLast(step => step.Edge.Command?.Take(start.Count).SequenceEqual(start) == true)?.Edge
            ?? named;
    }

    private static string? FindListed(string typed, List<string> names, string list, Field field)
    {
        var name = names.Find(name => Lookup.Same(name, typed));
        if (name is null)
        {
            field.Context.Errors.AddUnknownName(
                typed,
                field.Position,
                $"{UserText.Quote(typed)} is not under '{list}'.{Lookup.DidYouMean(typed, names)} Add it there, or correct the name."
            );
        }

        return name;
    }
}
