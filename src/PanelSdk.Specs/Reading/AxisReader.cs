namespace PanelSdk.Specs;

/// <summary>Reads the horizontal or the vertical rows of a mode, and works out the total's limits from all of them.</summary>
internal sealed class AxisReader
{
    private static readonly string[] PorchNames = ["front-porch", "sync", "back-porch"];

    private readonly Field _mode;
    private readonly KeyedFields _keys;
    private readonly string? _section;
    private readonly bool _syncIsInBackPorch;
    private readonly List<LimitRule> _rules = [];

    public AxisReader(Field mode, KeyedFields keys, string? section)
    {
        (_mode, _keys, _section) = (mode, keys, section);
        _syncIsInBackPorch = keys["sync-in-back-porch"]
            ?.Choice(("true", true), ("false", false), ("yes", true), ("no", false)) ?? false;
        string[] porchKeys = [.. PorchNames.Select(name => "h-" + name), .. PorchNames.Select(name => "v-" + name)];
        foreach (var field in keys["rules"]?.Items() ?? [])
        {
            foreach (var rule in RuleReader.Read(field, porchKeys, isTime: false))
            {
                if (rule.Terms.Select(term => term.Key[0]).Distinct().Count() == 1)
                {
                    _rules.Add(rule);
                }
                else
                {
                    field.Report(
                        SpecFault.Value,
                        "A rule of a mode must name porches of one axis: only 'h-' keys, or only 'v-' keys."
                    );
                }
            }
        }
    }

    /// <summary>Null, with errors, if a row cannot be read. A contradiction is reported, and the stricter bound is used.</summary>
    public AxisSpec? Read(int? active, bool horizontal)
    {
        var context = _mode.Context;
        var (prefix, unit, whole) = horizontal
            ? ("h-", PanelUnit.Clocks, "a line")
            : ("v-", PanelUnit.Lines, "a frame");
        Limit? Row(string name, string description) =>
            ModeReader.ReadLimit(_keys[prefix + name], prefix + name, new(unit, _section, Description: description));

        var errorsBefore = context.Errors.Count;
        var totalDescription = $"The length of {whole} with its blanking";
        var (total, blank) = (
            Row("total", totalDescription),
            Row("blank", $"The part of {whole} that shows no picture")
        );
        var front = Row("front-porch", $"The front porch of {whole}, from the picture's end to the sync pulse");
        var sync = Row("sync", $"The sync pulse of {whole}");
        var back = Row("back-porch", $"The back porch of {whole}, from the end of the sync pulse to the picture");
        if (!HasEnoughRows(prefix) || context.Errors.Count > errorsBefore || active is not { } activeCount)
        {
            return null;
        }

        var rules = _rules.Where(rule => rule.Terms[0].Key.StartsWith(prefix, StringComparison.Ordinal)).ToList();
        var typicalBlank = front?.Typ + back?.Typ + (_syncIsInBackPorch ? 0 : sync?.Typ);
        if (_syncIsInBackPorch && back is not null)
        {
            back = WithoutSync(back, sync!, rules);
        }

        total ??= new(
            CSharpNames.Limit(prefix + "total", unit),
            prefix + "total",
            unit,
            Description: totalDescription,
            Section: _section
        );
        var printed = new AxisSpec(
            activeCount,
            total,
            blank,
            front,
            sync,
            back,
            rules.Count > 0 ? rules.ToValueList() : null
        );
        return AxisChecks.Reconcile(printed, typicalBlank, horizontal, _mode.Path, context);
    }

    /// <summary>The back porch as DRM and device trees count it. What the sheet printed becomes rules on the sum.</summary>
    private static Limit WithoutSync(Limit printed, Limit sync, List<LimitRule> rules)
    {
        for (var index = 0; index < rules.Count; index++)
        {
            rules[index] = new(
                rules[index]
                    .Text.Replace("- " + printed.Key, $"- {sync.Key} - #")
                    .Replace(printed.Key, $"{sync.Key} + #")
                    .Replace("#", printed.Key)
            );
        }

        if (sync.Min != sync.Max || sync.Min is null)
        {
            (string Comparison, decimal? Bound)[] sums =
                printed.Min == printed.Max ? [("=", printed.Min)] : [(">=", printed.Min), ("<=", printed.Max)];
            rules.AddRange(
                sums.Where(sum => sum.Bound is not null)
                    .Select(sum => new LimitRule(
                        $"{sync.Key} + {printed.Key} {sum.Comparison} {Numbers.Text(sum.Bound!.Value)}"
                    ))
            );
        }

        return printed with
        {
            Min = printed.Min - sync.Max is { } least ? Math.Max(0, least) : null,
            Typ = printed.Typ - sync.Typ,
            Max = printed.Max - (sync.Min ?? 0),
            Description = $"{printed.Description}. The datasheet counts the sync pulse in, and prints {printed}",
        };
    }

    private bool HasEnoughRows(string prefix)
    {
        bool Has(string name) => _keys[prefix + name] is not null;
        if (ModeReader.Keys.Any(key => key.StartsWith(prefix, StringComparison.Ordinal) && _keys.IsMistyped(key)))
        {
            return false;
        }

        if (_syncIsInBackPorch && Has("back-porch") && _keys.Required(prefix + "sync", "{ min: 1, max: 40 }") is null)
        {
            return false;
        }

        if (Has("total") || Has("blank"))
        {
            return true;
        }

        var needed = PorchNames.Any(Has) ? PorchNames : ["total"];
        var found = needed.Select(name => _keys.Required(prefix + name, "{ min: 1, typ: 2, max: 3 }")).ToList();
        return !found.Contains(null);
    }
}
