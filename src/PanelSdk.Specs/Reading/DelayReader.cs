namespace PanelSdk.Specs;

/// <summary>Reads the rows under 'delays': a limit in time, frames, lines or clocks, and who takes it.</summary>
/// <param name="section">The section that the rows inherit.</param>
/// <param name="modes">What a count is converted by. Null if an earlier error may have spoiled them.</param>
internal sealed class DelayReader(string? section, IReadOnlyList<ModeSpec>? modes)
{
    public const string TakerKey = "by";

    // An eDP sheet calls the two ends source and sink.
    public static readonly WordTable<DelayTaker> Takers = new()
    {
        { "host", DelayTaker.Host },
        { "panel", DelayTaker.Panel },
        { "source", DelayTaker.Host },
        { "sink", DelayTaker.Panel },
    };

    private static readonly string[] KeysWithUnit = ["unit", "min", "typ", "max", "above", "below"];

    /// <summary>Whether a count was left out for want of a mode, so that the delays are not whole.</summary>
    public bool LacksMode { get; private set; }

    public Limit? Read(Field row)
    {
        var (takerField, limitField) = row.Split(TakerKey);
        var taker = takerField?.Choice(Takers);
        var shape = new LimitShape(CountedUnit(row.Node) ?? PanelUnit.Milliseconds, section);
        if (LimitReader.Read(limitField, shape) is not { } limit)
        {
            return null;
        }

        if (taker == DelayTaker.Panel && limit.Max is null)
        {
            takerField!.Report(
                SpecFault.Value,
                $"The host waits the maximum of a delay that the panel takes, and {row.QuotedKey} has none. "
                    + "Add 'max', or remove 'by' if the sheet gives the least that the host must wait."
            );
            return null;
        }

        return limit with
        {
            TakenBy = taker,
        };
    }

    /// <summary>The delay as a time. Null if it is a count that cannot be converted.</summary>
    public Limit? InTime(Limit delay, ReadContext context)
    {
        if (delay.Unit.ConvertsTo(PanelUnit.Milliseconds))
        {
            return delay;
        }

        var path = $"power.delays.{delay.Key}";
        if (modes is null || CountDuration.Of(delay.Unit, modes) is not { } duration)
        {
            if (modes is not null && !LacksMode)
            {
                context.Report(
                    SpecFault.Value,
                    path,
                    $"'{delay.Key}' counts {delay.Unit.Symbol()}, and the spec has no mode that says how long they take. "
                        + "Add the panel's timing under 'modes', or give the delay in ms."
                );
            }

            LacksMode = true;
            return null;
        }

        return CountedDelay.InMilliseconds(delay, duration, path, context);
    }

    /// <summary>Frames, lines or clocks, if the row names one of them as its unit or beside a number.</summary>
    private static PanelUnit? CountedUnit(YamlNode row)
    {
        var cells = row is YamlMap map
            ? KeysWithUnit
                .SelectMany(key => map.Entries.Where(entry => Lookup.Same(key, entry.Key.Text)))
                .Select(entry => entry.Value)
            : [row];
        var firstUnit = cells.OfType<YamlScalar>().Select(UnitIn).FirstOrDefault(unit => unit is not null);
        return firstUnit is PanelUnit.Frames or PanelUnit.Lines or PanelUnit.Clocks ? firstUnit : null;
    }

    private static PanelUnit? UnitIn(YamlScalar cell)
    {
        var word = new string([.. cell.Text.Where(char.IsLetter)]);

        // No panel waits for hours or henries.
        return word == "H" ? PanelUnit.Lines : UnitNames.Find(word, out _);
    }
}
