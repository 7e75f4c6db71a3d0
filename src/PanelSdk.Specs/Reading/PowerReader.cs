using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>Reads the power delays, and the sequences that bind them to edges of signals.</summary>
internal sealed class PowerReader
{
    public static readonly string[] Keys = ["section", "delays", "rules", "signals", "sequences"];
    public static readonly string[] SequenceKeys = ["description", "section", "steps"];
    public static readonly string[] StepKeys = ["set", "wait", "ramp"];

    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Edge = new("^(?<signal>.*[^ ]) +(?<state>on|off)$", Options);
    private static readonly Regex Wait = new(
        @"^(?<delay>[^ ]+)(?: +since +(?<edge>.+? (?:on|off)))?(?<assumed> +\(assumed\))?$",
        Options
    );

    private readonly List<string> _delays;
    private readonly List<string> _signals;

    private PowerReader(IEnumerable<string> delays, IEnumerable<string> signals) =>
        (_delays, _signals) = ([.. delays], [.. signals]);

    public static PowerSpec Read(Field? field, string model, ReadContext context)
    {
        var errorsBefore = context.Errors.Count;
        var keys = field?.Keys(Keys);
        var section = keys?.Text("section");
        var rows = (keys?["delays"]?.Entries() ?? []).Where(row => !row.IsEmpty && IsSymbol(row)).ToList();
        var delays = rows.Select(row => LimitReader.Read(row, new(PanelUnit.Milliseconds, section)))
            .OfType<Limit>()
            .ToValueList();
        var signals = TableReader.ReadFacts(keys?["signals"], FileLimits.ShortList);
        var reader = new PowerReader(rows.Select(row => row.Key), signals.Select(signal => signal.Key));
        var power = new PowerSpec(
            model,
            section,
            delays,
            (keys?["rules"]?.Items() ?? [])
                .SelectMany(rule => RuleReader.Read(rule, reader._delays, isTime: true))
                .ToValueList(),
            signals,
            (keys?["sequences"]?.Entries() ?? [])
                .Select(sequence => reader.ReadSequence(sequence, section))
                .ToValueList(),
            context.Notes.OnRestOf("power")
        );
        if (context.Errors.Count == errorsBefore)
        {
            PowerChecks.Check(power, context);
        }

        return power;
    }

    private static bool IsSymbol(Field row)
    {
        var isSymbol =
            char.IsLetter(row.Key[0])
            && row.Key.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_')
            && row.Key != "ms";
        if (!isSymbol)
        {
            row.ReportAtKey(
                SpecFault.Key,
                $"{row.QuotedKey} cannot name a delay. Start with a letter and use letters, digits, '-' and '_', as in 'T1'."
            );
        }

        return isSymbol;
    }

    private static string? Known(string typed, List<string> names, string list, Field field)
    {
        var name = names.Find(name => Lookup.Same(name, typed));
        if (name is null)
        {
            field.Report(
                SpecFault.Value,
                $"{UserText.Quote(typed)} is not under '{list}'.{Lookup.DidYouMean(typed, names)} Add it there, or correct the name."
            );
        }

        return name;
    }

    private SequenceSpec ReadSequence(Field field, string? section)
    {
        var keys = field.Keys(SequenceKeys);
        var steps = new List<StepSpec>();
        SignalEdge? previous = null;
        foreach (var item in keys.Required("steps", "[VCC on, Video on]")?.Items() ?? [])
        {
            var step = item.Node is YamlMap ? item.Keys(StepKeys) : null;
            var set = step is null ? item : step.Required("set", "VCC on");
            var edge = set is null ? null : ReadEdge(set.Name() ?? "", set);
            var waits = (step?["wait"]?.Items() ?? [])
                .Select(wait => ReadWait(wait, previous))
                .OfType<WaitSpec>()
                .ToValueList();
            var ramp = step?["ramp"] is { } rampField
                ? Known(rampField.Name() ?? "", _delays, "delays", rampField)
                : null;
            steps.Add(new(previous = edge ?? new("", On: true), waits, ramp));
        }

        return new(
            Lookup.Fold(field.Key),
            keys.Text("description"),
            keys.Text("section") ?? section,
            steps.ToValueList(),
            field.Context.Notes.On(field.Path)
        );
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

        return Known(match.Groups["signal"].Value, _signals, "signals", field) is { } signal
            ? new(signal, match.Groups["state"].Length == "on".Length)
            : null;
    }

    private WaitSpec? ReadWait(Field field, SignalEdge? previous)
    {
        var text = PastedText.PlainDashes(field.Text(3 * FileLimits.NameLength) ?? "");
        var match = Wait.Match(text);
        if (!match.Success || (previous is null && !match.Groups["edge"].Success))
        {
            field.Report(
                SpecFault.Value,
                match.Success
                    ? $"The first step has no step before it. Say where the delay starts, as in '{match.Groups["delay"].Value} since VCC off'."
                    : $"{UserText.Quote(text)} is not a wait. Write a delay's symbol, as in 'T2' or 'T2 since VCC on'."
            );
            return null;
        }

        var delay = Known(match.Groups["delay"].Value, _delays, "delays", field);
        var since = match.Groups["edge"].Success ? ReadEdge(match.Groups["edge"].Value, field) : previous;
        return delay is null || since is null ? null : new(delay, since, match.Groups["assumed"].Success);
    }
}
