namespace PanelSdk.Specs;

/// <summary>Reads the power delays, their rules, and the signals that sequences switch.</summary>
internal static class PowerReader
{
    public static readonly string[] Keys =
    [
        "section",
        "delays",
        "rules",
        "signals",
        "sequences",
        "bound-like",
        "cautions",
    ];

    public static PowerSpec Read(Field? field, string model, IReadOnlyList<ModeSpec> modes, ReadContext context)
    {
        var errorsBefore = context.Errors.Count;
        var keys = field?.Keys(Keys);
        var section = keys?.Text("section");
        var entries = keys?.Entries("delays") ?? [];
        var rows = entries.Where(row => !row.IsEmpty && CheckIsSymbol(row)).ToList();
        var delayReader = new DelayReader(section, errorsBefore == 0 ? modes : null);
        var printedDelays = rows.Select(delayReader.Read).OfType<Limit>().ToList();
        var signals = TableReader.ReadFacts(keys?["signals"], FileLimits.ShortList);

        // A delay whose row has an error can still be named, so that one slip gives one error.
        var symbols = rows.ConvertAll(row => row.Key);
        var ruleFields = keys?.Items("rules") ?? [];
        var rules = ruleFields.SelectMany(rule => RuleReader.Read(rule, symbols, isTime: true)).ToValueList();

        var sequenceReader = new SequenceReader(symbols, [.. signals.Select(signal => signal.Key)]);
        var sequenceFields = keys?.Entries("sequences") ?? [];
        var sequences = sequenceFields.Select(sequence => sequenceReader.Read(sequence, section)).ToValueList();

        // Who takes a delay decides how a count becomes a time, and the steps have a say in that.
        var delays = printedDelays
            .Select(delay => delayReader.InTime(PanelTakenDelays.MarkIfAwaited(delay, sequences), context))
            .OfType<Limit>()
            .Select(delay => PanelTakenDelays.Explain(delay, sequences))
            .ToValueList();

        var power = new PowerSpec(model, section, delays, rules, signals, sequences, context.Notes.OnRestOf("power"))
        {
            Cautions = keys?["cautions"]?.Texts() ?? ValueList<string>.Empty,
            BoundSignals = sequenceReader.ReadBoundSignals(keys?.Entries("bound-like") ?? []),
        };
        if (context.Errors.Count == errorsBefore && !delayReader.LacksMode)
        {
            PowerChecks.Check(power, context);
        }

        return power;
    }

    private static bool CheckIsSymbol(Field row)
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
}
