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
    private readonly List<MisnamedBlank> _misnamedBlanks = [];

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

    /// <summary>The horizontal rows as printed, once they are read.</summary>
    public AxisRows? HorizontalRows { get; private set; }

    /// <summary>An axis is null, with errors, if a row cannot be read. A contradiction is reported, and the stricter bound is used.</summary>
    public (AxisSpec? Horizontal, AxisSpec? Vertical) Read(int? activeClocks, int? activeLines, PixelPacking packing)
    {
        HorizontalRows = ReadRows(horizontal: true);
        var horizontal = ToAxis(HorizontalRows, activeClocks, packing, horizontal: true);
        var vertical = ToAxis(ReadRows(horizontal: false), activeLines, PixelPacking.OneToOne, horizontal: false);
        MisnamedBlank.Report(_misnamedBlanks, _syncIsInBackPorch, _mode.Path, _mode.Context);
        return (horizontal, vertical);
    }

    private static string PrefixOf(bool horizontal) => horizontal ? "h-" : "v-";

    private static PanelUnit UnitOf(bool horizontal) => horizontal ? PanelUnit.Clocks : PanelUnit.Lines;

    private static string WholeOf(bool horizontal) => horizontal ? "a line" : "a frame";

    private static string DescribeTotal(bool horizontal) => $"The length of {WholeOf(horizontal)} with its blanking";

    private AxisRows? ReadRows(bool horizontal)
    {
        var prefix = PrefixOf(horizontal);
        var whole = WholeOf(horizontal);
        var shape = new LimitShape(UnitOf(horizontal), _section) { OtherUnit = horizontal ? PanelUnit.Pixels : null };
        Limit? Row(string name, string description) =>
            ModeReader.ReadLimit(_keys[prefix + name], prefix + name, shape with { Description = description });

        var errorsBefore = _mode.Context.Errors.Count;
        var rows = new AxisRows(
            Total: Row("total", DescribeTotal(horizontal)),
            Blank: Row("blank", $"The part of {whole} that shows no picture"),
            Front: Row("front-porch", $"The front porch of {whole}, from the picture's end to the sync pulse"),
            Sync: Row("sync", $"The sync pulse of {whole}"),
            Back: Row("back-porch", $"The back porch of {whole}, from the end of the sync pulse to the picture")
        );
        return HasEnoughRows(prefix) && _mode.Context.Errors.Count == errorsBefore ? rows : null;
    }

    private AxisSpec? ToAxis(AxisRows? printed, int? active, PixelPacking packing, bool horizontal)
    {
        if (printed is null || active is not { } activeCount)
        {
            return null;
        }

        if (_syncIsInBackPorch && printed is { Back: not null, Sync: null })
        {
            var syncKey = PrefixOf(horizontal) + "sync";
            _keys[syncKey]!.ReportAtKey(
                SpecFault.Value,
                $"The back porch holds the sync pulse, so '{syncKey}' needs a value. Give at least its 'min'."
            );
            return null;
        }

        var context = _mode.Context;
        var sums = new PrintedSums(printed, activeCount, packing, _syncIsInBackPorch);
        if (MisnamedBlank.Find(sums, _mode.Path, context) is { } misnamed)
        {
            _misnamedBlanks.Add(misnamed);
            return null;
        }

        if (!PixelTotalChecks.CheckRows(sums, _mode.Path, context))
        {
            return null;
        }

        var errorsBefore = context.Errors.Count;
        var inPixels = new RowsInPixels(packing, _mode);
        var rows = printed.Select(inPixels.ToClocks);
        var rules = _rules
            .Where(rule => rule.Terms[0].Key.StartsWith(PrefixOf(horizontal), StringComparison.Ordinal))
            .Select(rule => inPixels.ToClocks(rule, printed))
            .OfType<LimitRule>()
            .ToList();
        return context.Errors.Count == errorsBefore ? Reconcile(rows, rules, sums, horizontal) : null;
    }

    private AxisSpec? Reconcile(AxisRows rows, List<LimitRule> rules, PrintedSums sums, bool horizontal)
    {
        var (total, blank, front, sync, back) = rows;
        var typicalBlank = sums.TypicalPorchSum;

        // Rows that add up as printed still do after each was rounded to whole clocks.
        if (sums.Shortfall(PrintedSums.Typical) == 0)
        {
            typicalBlank = total!.Typ - sums.Active;
            blank = blank is { Typ: not null } ? blank with { Typ = typicalBlank } : blank;
        }

        if (_syncIsInBackPorch && back is not null)
        {
            rules = SyncInBackPorch.RestateRules(rules, back, sync!);
            back = SyncInBackPorch.WithoutSync(back, sync!);
        }

        var totalKey = PrefixOf(horizontal) + "total";
        total ??= new Limit(
            CSharpNames.Limit(totalKey, UnitOf(horizontal)),
            totalKey,
            UnitOf(horizontal),
            Description: DescribeTotal(horizontal),
            Section: _section
        );
        var axis = new AxisSpec(
            sums.Active,
            total,
            blank,
            front,
            sync,
            back,
            rules.Count > 0 ? rules.ToValueList() : null
        );
        return AxisChecks.Reconcile(axis, typicalBlank, horizontal, _mode.Path, _mode.Context);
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
