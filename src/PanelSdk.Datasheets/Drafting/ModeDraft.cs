namespace PanelSdk.Datasheets;

/// <summary>Drafts one mode, and holds its rows against each other to learn what the sheet means by them.</summary>
internal sealed class ModeDraft(string name, ModeRows source, SheetFacts facts, List<string> disagreements)
{
    private const decimal MostRateDifference = 0.02m;

    // Where the table states no frame rate.
    private const decimal LeastUsualRateHz = 45;
    private const decimal MostUsualRateHz = 250;

    // A wide picture at such a clock is more than one LVDS channel usually carries.
    private const int LeastWidthOfTwoChannels = 1280;
    private const decimal MostClockOfOneChannelHz = 100e6m;

    private static readonly string[] Order =
    [
        "h-active",
        "v-active",
        "clock",
        "frame-rate",
        "line-rate",
        "h-total",
        "h-blank",
        "h-front-porch",
        "h-sync",
        "h-back-porch",
        "v-total",
        "v-blank",
        "v-front-porch",
        "v-sync",
        "v-back-porch",
    ];

    private static readonly int[] UsualPixelsPerClock = [2, 4, 8, 16];

    private readonly DraftNode _mode = new(name);
    private List<TimingRow> _rows = [];
    private bool _countsPixels;

    private string Where => $"{name} on {source.Rows[0].Row.Place}";

    public DraftNode Draft()
    {
        _rows = OneForEachKey();
        AddTitle();
        var pixelsPerClock = AddSize();
        List<AxisSums> axes = [new('h', _rows, ActiveOf('h')), new('v', _rows, ActiveOf('v'))];
        AxisSums.Settle(axes);
        disagreements.AddRange(
            axes.Select(axis => axis.Disagreement).OfType<string>().Select(text => $"{Where}: {text}")
        );
        CheckRates(pixelsPerClock, axes[0].Total, axes[1].Total);
        if (axes.Exists(axis => axis.HasSyncInBackPorch == true))
        {
            _mode.Add(
                DraftNode.SideNote(
                    "sync-in-back-porch",
                    "true",
                    "ours: the total is the sum of the other rows without the sync"
                )
            );
        }

        var ownRows = _rows.Where(row => !row.IsSize || row.Row.Doubt is not null);
        foreach (var row in ownRows.OrderBy(row => Array.IndexOf(Order, row.Key)))
        {
            AddRow(row);
        }

        ModeMending.Run(_mode, Where, disagreements);
        return _mode;
    }

    private void AddRow(TimingRow row)
    {
        var unit = _countsPixels && row.Key.StartsWith("h-", StringComparison.Ordinal) ? "pixels" : row.Unit;
        var symbol = DraftText.OptionalText(row.Row.Symbol);
        var value = DraftText.Inline([.. DraftText.Bounds(row.Row), ("unit", unit), ("symbol", symbol)]);
        var node = _mode.Add(DraftNode.Of(row.Key, value, row.Row));
        node.Remark = row.Row.Remark;
    }

    private TimingRow? Find(string key) => _rows.Find(row => row.Key == key && row.Row.Doubt is null);

    /// <summary>A frequency is preferred to a period. Of rows that give one key different values, none is trusted.</summary>
    private List<TimingRow> OneForEachKey()
    {
        var hasFrequency = source.Rows.Exists(row => row is { Key: "clock", IsPeriod: false, Row.Doubt: null });
        List<TimingRow> rows = [];
        foreach (var sameKey in source.Rows.Where(row => !(row.IsPeriod && hasFrequency)).GroupBy(row => row.Key))
        {
            var distinct = sameKey
                .DistinctBy(row => (row.Row.Min, row.Row.Typ, row.Row.Max, row.Row.Lone, row.Unit))
                .ToList();
            var rivals = distinct.Count(row => row.Row.Doubt is null or RangeRow.NoColumn);
            foreach (var row in distinct)
            {
                var isContested = rivals > 1 && !IsResolution(row);
                var doubt = isContested ? $"the table has more than one row for {row.Key}" : row.Row.Doubt;
                rows.Add(row with { Row = row.Row with { Doubt = doubt } });
            }
        }

        return rows;
    }

    private bool IsResolution(TimingRow row) =>
        facts.Resolution is { Value: var size }
        && (row.Key, row.Typical) is var given
        && (given == ("h-active", size.Width) || given == ("v-active", size.Height));

    private void AddTitle()
    {
        var (section, title) = (source.Table.Section, source.Table.Title);
        if (section.Number is { } number)
        {
            _mode.Add(DraftNode.SideNote("section", $"\"{number}\""));
        }

        var description = DraftText.Joined(": ", section.Title, title);
        if (description.Length > 0)
        {
            _mode.Add(DraftNode.SideNote("description", DraftText.Scalar(description)));
        }
    }

    /// <summary>In the units of the table's own rows.</summary>
    private decimal? ActiveOf(char axis)
    {
        var row = Find($"{axis}-active");
        return row?.Typical ?? (axis == 'h' ? facts.Resolution?.Value.Width : facts.Resolution?.Value.Height);
    }

    /// <summary>Adds the picture's size, and gives the pixels a clock that its row implies.</summary>
    private int AddSize()
    {
        var (horizontal, vertical) = (Find("h-active"), Find("v-active"));
        var (width, height) = (ActiveOf('h'), ActiveOf('v'));

        // A row of 960 clocks on a panel of 1920 pixels: the table counts the clocks of one channel.
        var pixelsPerClock = 1;
        if (facts.Resolution is { Value: var size } && width > 0 && height > 0)
        {
            var ratio = size.Width * height / size.Height / width;
            pixelsPerClock = UsualPixelsPerClock.FirstOrDefault(usual => usual == ratio, defaultValue: 1);
            if (pixelsPerClock == 1 && (width != size.Width || height != size.Height))
            {
                var ofTable = $"{Numbers.Text(width.Value)} × {Numbers.Text(height.Value)}";
                var ofPanel = $"{Numbers.Text(size.Width)} × {Numbers.Text(size.Height)}";
                var both = $"{ofTable}, and the resolution on {facts.Resolution.Line.Place} is {ofPanel}";
                disagreements.Add($"{Where} has a picture of {both}.");
                _mode.Add(
                    new("h-active")
                    {
                        Value = "",
                        Place = source.Rows[0].Row.Place,
                        Printed = both,
                        Doubt = "the table may be for another panel or for serial RGB",
                    }
                );
                return 1;
            }
        }

        AddActive("h-active", width * pixelsPerClock, horizontal, pixelsPerClock);
        AddActive("v-active", height, vertical, pixelsPerClock: 1);
        if (pixelsPerClock > 1)
        {
            _mode.Add(
                DraftNode.SideNote(
                    "pixels-per-clock",
                    Numbers.Text(pixelsPerClock),
                    "ours: the picture's width over the table's active clocks"
                )
            );
        }

        return pixelsPerClock;
    }

    private void AddActive(string key, decimal? size, TimingRow? row, int pixelsPerClock)
    {
        if (size is not { } known)
        {
            return;
        }

        var isOwn = row?.Typical is not null;
        var (place, printed) = isOwn
            ? (row!.Row.Place, row.Row.Text)
            : (facts.Resolution!.Line.Place, facts.Resolution.Line.Text);
        var remark = pixelsPerClock > 1 ? $"printed as {Numbers.Text(known / pixelsPerClock)} clocks" : null;
        _mode.Add(
            new(key)
            {
                Value = Numbers.Text(known),
                Place = place,
                Printed = printed,
                Remark = remark,
            }
        );
    }

    /// <summary>The clock over the totals must be the frame rate. Half of it, on two channels, shows totals in pixels.</summary>
    private void CheckRates(int pixelsPerClock, decimal? hTotal, decimal? vTotal)
    {
        if (Find("clock")?.TypicalHz is not { } clockHz || !(hTotal * vTotal > 0))
        {
            return;
        }

        var (rateHz, statedHz) = (clockHz / (hTotal * vTotal)!.Value, Find("frame-rate")?.TypicalHz);
        bool Suits(decimal hertz) =>
            statedHz is { } stated
                ? Math.Abs(hertz - stated) <= stated * MostRateDifference
                : hertz is >= LeastUsualRateHz and <= MostUsualRateHz;

        if (Suits(rateHz))
        {
            var needsTwoChannels = ActiveOf('h') >= LeastWidthOfTwoChannels && clockHz > MostClockOfOneChannelHz;
            if (pixelsPerClock == 1 && needsTwoChannels && facts.MentionsTwoChannels)
            {
                disagreements.Add(
                    $"{Where} counts whole pixels, and the sheet speaks of two LVDS channels. If so, add 'pixels-per-clock: 2' and halve the clock."
                );
            }

            return;
        }

        if (pixelsPerClock == 1 && facts.MentionsTwoChannels && Suits(rateHz * 2))
        {
            _countsPixels = true;
            _mode.Add(
                DraftNode.SideNote(
                    "pixels-per-clock",
                    "2",
                    $"ours: only with totals in pixels on two channels is the frame rate {Rate(rateHz * 2)}"
                )
            );
            return;
        }

        var expected = statedHz is { } printedHz ? $"the table says {Rate(printedHz)}" : "that is unusual";
        disagreements.Add(
            $"{Where}: the typical clock and totals give a frame rate of {Rate(rateHz)}, and {expected}."
        );
    }

    private static string Rate(decimal hertz) => Numbers.Text(Math.Round(hertz, 2), PanelUnit.Hertz);
}
