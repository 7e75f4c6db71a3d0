namespace PanelSdk.Datasheets;

/// <summary>Says what a draft has, and what it lacks: the spec's gaps, and the list to look up by eye.</summary>
internal sealed class DraftReport
{
    private const int MostPlaces = 8;

    private static readonly SectionKind[] WantedKinds =
    [
        SectionKind.Pins,
        SectionKind.Timing,
        SectionKind.Switching,
        SectionKind.Absolute,
        SectionKind.Operating,
        SectionKind.Power,
    ];

    private static readonly string[] IdentityKeys = ["model", "vendor", "interface"];

    private readonly Sheet _sheet;
    private readonly DraftNode _root;

    public DraftReport(Sheet sheet, DraftNode root, IEnumerable<RangeRow> takenRows, HashSet<Section> pinSections)
    {
        _sheet = sheet;
        _root = root;
        var taken = new HashSet<RangeRow>(takenRows, ReferenceEqualityComparer.Instance);
        var readTables = sheet.RangeTables.Where(table => table.Rows.Exists(taken.Contains)).ToList();
        var delayPlaces = root.Map("power").Leaves.Select(leaf => leaf.Place).ToHashSet();
        var delaySections = sheet
            .Lines.Where(line => line.Section.Kind == SectionKind.Power && delayPlaces.Contains(line.Place))
            .Select(line => line.Section);
        HashSet<Section> readSections =
        [
            .. pinSections,
            .. delaySections,
            .. readTables.Select(table => table.Section),
        ];

        Gaps.AddRange(sheet.UnreadPages.Select(text => new DraftGap(text)));
        AddPictures(readSections);
        AddMissingParts();
        AddUnreadPins();
        AddLeftOutRows(taken);
        Gaps.Add(
            new(
                "A draft has no polarities, no colour depth and no order of the power steps. Add them from the sheet's text and figures."
            )
        );
    }

    public List<DraftGap> Gaps { get; } = [];

    public IEnumerable<string> Found
    {
        get
        {
            string[] facts = [.. IdentityKeys.Where(key => _root.Find(key) is { IsLive: true, Place: not null })];
            string[] general =
            [
                .. _root.Map("general").Children.Where(child => child.IsLive).Select(child => child.Key),
            ];
            if (facts.Length + general.Length > 0)
            {
                yield return $"The {WordList.And([.. facts, .. general])}";
            }

            foreach (var connector in _root.Map("connectors").Children.Where(child => child.IsLive))
            {
                var rows = connector.Map("pins").Leaves.Where(leaf => leaf.IsLive).ToList();
                yield return $"{connector.Key}: {Numbers.Text(rows.Sum(row => PinNumberCell.In(row.Key)!.Count))} pins, {Places(rows)}";
            }

            DraftNode[] tables =
            [
                .. _root.Map("modes").Children,
                _root.Map("absolute-maximum"),
                _root.Map("electrical"),
                _root.Map("backlight"),
                _root.Map("power"),
            ];
            foreach (var table in tables.Where(table => table.IsLive))
            {
                var rows = table.Leaves.Where(leaf => leaf is { IsLive: true, IsSideNote: false }).ToList();
                yield return $"{table.Key}: {Counted(rows.Count, "row")}, {Places(rows)}";
            }
        }
    }

    public IEnumerable<string> ToLookUp
    {
        get
        {
            var doubted = _root.Leaves.Where(leaf => leaf is { Doubt: not null, IsSideNote: false }).ToList();
            var doubts =
                $"{Counted(doubted.Count, "row")} in doubt, on {Places(doubted)}. Each is a comment that starts with 'In doubt'.";
            return Gaps.Select(gap => gap.Missing).Prepend(doubts).Skip(doubted.Count == 0 ? 1 : 0);
        }
    }

    private static string Counted(int count, string noun) => $"{Numbers.Text(count)} {noun}{(count == 1 ? "" : "s")}";

    private static string Places(IEnumerable<DraftNode> nodes) =>
        Places(nodes.Select(node => node.Place).OfType<Place>());

    /// <summary>Such as <c>pages 7 and 8</c>, or <c>lines 120 to 171</c>.</summary>
    private static string Places(IEnumerable<Place> places)
    {
        var sorted = places.Distinct().OrderBy(place => place.Number).ToList();
        return sorted switch
        {
            [] => "no page",
            [var only] => only.ToString(),
            [{ IsPage: true }, ..] when sorted.Count <= MostPlaces =>
                $"pages {WordList.And(sorted.Select(place => Numbers.Text(place.Number)))}",
            _ =>
                $"{(sorted[0].IsPage ? "pages" : "lines")} {Numbers.Text(sorted[0].Number)} to {Numbers.Text(sorted[^1].Number)}",
        };
    }

    /// <summary>A section that should have a table, and has only a picture. Whether that is a table or a figure, we cannot see.</summary>
    private void AddPictures(HashSet<Section> readSections)
    {
        var unread = _sheet.Pictures.Where(picture =>
            WantedKinds.Contains(picture.Section.Kind) && !readSections.Contains(picture.Section)
        );
        foreach (var pictures in unread.GroupBy(picture => picture.Section, picture => picture.Place))
        {
            Gaps.Add(
                new(
                    $"'{pictures.Key}' has only a picture, on {Places(pictures)}. If that is a table, type it in.",
                    pictures.Key.Number
                )
            );
        }
    }

    private void AddMissingParts()
    {
        AddIfMissing(_root.Map("general").Find("width"), "The resolution", kind: null);
        AddIfMissing(_root.Map("general").Find("active-width"), "The active area", kind: null);
        AddIfMissing(_root.Find("interface"), "The interface", kind: null);
        AddIfMissing(_root.Find("connectors"), "The pin table", SectionKind.Pins);
        AddIfMissing(_root.Find("modes"), "The timing table", SectionKind.Timing);
        AddIfMissing(_root.Find("absolute-maximum"), "The table of absolute ratings", SectionKind.Absolute);
        AddIfMissing(_root.Find("electrical"), "The table of electrical limits", SectionKind.Operating);
        AddIfMissing(_root.Find("power"), "The table of power delays", SectionKind.Power);
        if (_sheet.IsCutShort)
        {
            Gaps.Add(new("The file has too many rows, and the last were left out."));
        }
    }

    private void AddIfMissing(DraftNode? node, string what, SectionKind? kind)
    {
        if (node is not { IsLive: true })
        {
            var headings = _sheet
                .Lines.Select(line => line.Section)
                .Distinct()
                .Where(section => section.OwnKind == kind)
                .ToList();
            var hint =
                headings.Count > 0
                    ? $" Look on {Places(headings.Select(section => section.Place).Take(MostPlaces))}."
                    : "";
            Gaps.Add(new($"{what} was not read.{hint}"));
        }
    }

    private void AddUnreadPins()
    {
        foreach (var connector in _root.Map("connectors").Children.Where(child => child.IsLive))
        {
            var unread = connector.Map("pins").Children.FindAll(pin => !pin.IsLive);
            if (unread.Count > 0)
            {
                Gaps.Add(
                    new(
                        $"{connector.Key} has {ConnectorDrafts.Unread} in place of the name of pin {WordList.And(unread.Select(pin => pin.Key))}, on {Places(unread)}."
                    )
                );
            }
        }
    }

    private void AddLeftOutRows(HashSet<RangeRow> taken)
    {
        var leftOut = _sheet
            .RangeTables.SelectMany(table => table.Rows)
            .Where(row => !taken.Contains(row) && !row.IsEmpty)
            .ToList();
        if (leftOut.Count > 0)
        {
            Gaps.Add(
                new(
                    $"Left out: {Counted(leftOut.Count, "row")} of other kinds, such as optical values and setup times, on {Places(leftOut.Select(row => row.Place))}."
                )
            );
        }
    }
}

/// <summary>An entry of the spec's <c>gaps</c>.</summary>
internal sealed record DraftGap(string Missing, string? Section = null)
{
    public string Yaml =>
        DraftText.Inline(
            ("section", Section is null ? null : $"\"{Section}\""),
            ("missing", DraftText.Scalar(Missing, longest: 1000))
        );
}
