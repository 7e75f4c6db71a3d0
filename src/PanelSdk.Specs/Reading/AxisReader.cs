namespace PanelSdk.Specs;

/// <summary>Reads the horizontal or the vertical rows of a mode, and works out the total's limits from all of them.</summary>
internal sealed class AxisReader
{
    private static readonly string[] PorchNames = ["front-porch", "sync", "back-porch"];

    private static readonly string[] PorchKeys =
    [
        .. PorchNames.Select(name => "h-" + name),
        .. PorchNames.Select(name => "v-" + name),
    ];

    private readonly Field _mode;
    private readonly KeyedFields _keys;
    private readonly string? _section;
    private readonly bool _syncIsInBackPorch;
    private readonly List<LimitRule> _rules = [];

    public AxisReader(Field mode, KeyedFields keys, string? section)
    {
        _mode = mode;
        _keys = keys;
        _section = section;
        _syncIsInBackPorch = keys["sync-in-back-porch"]?.Boolean() ?? false;
        foreach (var field in keys.Items("rules"))
        {
            AddRules(field);
        }
    }

    /// <summary>Null, with errors, if a row cannot be read. A contradiction is reported, and the stricter bound is used.</summary>
    public AxisSpec? Read(int? active, bool horizontal)
    {
        var context = _mode.Context;
        var prefix = horizontal ? "h-" : "v-";
        var unit = horizontal ? PanelUnit.Clocks : PanelUnit.Lines;
        var whole = horizontal ? "a line" : "a frame";
        Limit? Row(string name, string description) =>
            ModeReader.ReadLimit(
                _keys[prefix + name],
                prefix + name,
                new LimitShape(unit, _section, Description: description)
            );

        var errorsBefore = context.Errors.Count;
        var totalDescription = $"The length of {whole} with its blanking";
        var total = Row("total", totalDescription);
        var blank = Row("blank", $"The part of {whole} that shows no picture");
        var front = Row("front-porch", $"The front porch of {whole}, from the picture's end to the sync pulse");
        var sync = Row("sync", $"The sync pulse of {whole}");
        var back = Row("back-porch", $"The back porch of {whole}, from the end of the sync pulse to the picture");
        if (!HasEnoughRows(prefix) || context.Errors.Count > errorsBefore || active is not { } activeCount)
        {
            return null;
        }

        var rules = _rules.Where(rule => rule.Terms[0].Key.StartsWith(prefix, StringComparison.Ordinal)).ToList();
        var typicalBlank = front?.Typ + back?.Typ + (_syncIsInBackPorch ? 0 : sync?.Typ);
        if (_syncIsInBackPorch && back is not null && sync is null)
        {
            _keys[prefix + "sync"]!.ReportAtKey(
                SpecFault.Value,
                $"The back porch holds the sync pulse, so '{prefix}sync' needs a value. Give at least its 'min'."
            );
            return null;
        }

        if (_syncIsInBackPorch && back is not null)
        {
            rules = SyncInBackPorch.RestateRules(rules, back, sync!);
            back = SyncInBackPorch.WithoutSync(back, sync!);
        }

        total ??= new Limit(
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

    private void AddRules(Field field)
    {
        foreach (var rule in RuleReader.Read(field, PorchKeys, isTime: false))
        {
            var axisLetters = rule.Terms.Select(term => term.Key[0]).Distinct();
            if (axisLetters.Count() == 1)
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

    private bool HasEnoughRows(string prefix)
    {
        bool Has(string name) => _keys[prefix + name] is not null;
        if (ModeReader.Keys.Any(key => key.StartsWith(prefix, StringComparison.Ordinal) && _keys.IsMistyped(key)))
        {
            return false;
        }

        var needsSync = _syncIsInBackPorch && Has("back-porch");
        if (needsSync && _keys.Required(prefix + "sync", example: "{ min: 1, max: 40 }") is null)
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
