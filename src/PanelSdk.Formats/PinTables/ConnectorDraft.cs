using PanelSdk.Specs;

namespace PanelSdk.Formats;

/// <summary>Turns one connector's rows into a spec's entries: buses are kept whole, and gaps are marked.</summary>
internal sealed class ConnectorDraft(string connector, List<PinEntry> rows, PanelDraft draft)
{
    // NC would say that the pin is safe to drive, which nobody knows.
    private const string MissingName = "UNKNOWN";
    private const string MissingDescription = "Filled in: the imported table has no row for this pin";

    public void AddToDraft()
    {
        var missing = MissingNumbers();
        var loneHalves = LoneHalves();
        var index = 0;
        while (index < rows.Count)
        {
            var bus = BusRowsFrom(index);
            if (bus.Count > 0)
            {
                AddBus(bus);
            }
            else
            {
                AddRow(rows[index], loneHalves.Contains(rows[index].Name));
            }

            index += Math.Max(1, bus.Count);
        }

        var gaps = PinTableNotes.Runs(missing).ToList();
        draft.Pins.AddRange(
            gaps.Select(gap => new StatedPins(connector, gap, MissingName, MissingDescription, rows[0].Line))
        );
        Note($"has no row for these pins, which are named {MissingName} until you fill them in", gaps);
        Note("lacks the other half of these pairs, so they are plain signals", loneHalves.Select(UserText.Quote));
        NoteLetteredAmongNumbered();
    }

    private IEnumerable<PinRange> Ranges => rows.SelectMany(row => row.Ranges);

    private List<long> MissingNumbers()
    {
        var given = Ranges.Where(range => !range.IsLettered).SelectMany(range => range.Indexes).ToHashSet();
        var numbers = Enumerable.Range(1, given.Max() ?? 0);
        return [.. numbers.Where(number => !given.Contains(number)).Select(number => (long)number)];
    }

    /// <summary>A spec refuses these, and one of them should not cost the whole table.</summary>
    private HashSet<string> LoneHalves()
    {
        var names = rows.Select(row => row.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var halves = names.Where(name => PinConventions.IsDifferential(name, hasPartner: false));
        return [.. halves.Where(name => !names.Contains(PinConventions.PartnerOf(name, isSurelyDifferential: true)!))];
    }

    /// <summary>The rows that make up a bus: one, or several under a merged name. Empty if none starts here.</summary>
    private List<PinEntry> BusRowsFrom(int index)
    {
        var first = rows[index];
        if (PinBus.Parse(first.Name) is not { } bus)
        {
            return [];
        }

        var pinCount = 0;
        var end = index;
        while (end < rows.Count && rows[end].Name == first.Name && pinCount < bus.Width)
        {
            pinCount += rows[end++].PinCount;
        }

        if (pinCount == bus.Width)
        {
            return rows[index..end];
        }

        if (bus.IsCertain)
        {
            draft.Notes.Add(
                $"{UserText.Quote(first.Name)} names {bus.Width} signals and has another number of pins, "
                    + "so it is not spelled out."
            );
        }

        return [];
    }

    private void AddBus(List<PinEntry> bus)
    {
        var key = string.Join(',', bus.SelectMany(row => row.Ranges).Select(range => range.OrderedKey));
        var descriptions = bus.Select(row => row.Description).OfType<string>().Distinct().ToList();
        var description = descriptions.Count > 0 ? string.Join("; ", descriptions) : null;
        draft.Pins.Add(new StatedPins(connector, key, bus[0].Name, description, bus[0].Line));
    }

    private void AddRow(PinEntry row, bool isLoneHalf)
    {
        foreach (var range in row.Ranges)
        {
            var pins = new StatedPins(connector, range.RisingKey, row.Name, row.Description, row.Line);
            draft.Pins.Add(pins with { IsLoneHalf = isLoneHalf });
        }
    }

    /// <summary>They are mostly mounting pads, but a mistyped number looks the same.</summary>
    private void NoteLetteredAmongNumbered()
    {
        if (Ranges.Any(range => !range.IsLettered))
        {
            var lettered = Ranges.Where(range => range.IsLettered).Select(range => range.RisingKey);
            Note("has these lettered pins beside its numbered ones", lettered);
        }
    }

    private void Note(string finding, IEnumerable<string> items) =>
        PinTableNotes.AddList(draft.Notes, $"{UserText.Quote(connector)} {finding}", items);
}
