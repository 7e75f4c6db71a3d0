using System.Text;
using System.Text.RegularExpressions;
using PanelSdk.Specs;

namespace PanelSdk.Datasheets;

/// <summary>Drafts a connector from each pin table, with the parts that it has on later pages.</summary>
internal sealed partial class ConnectorDrafts(Sheet sheet, List<string> disagreements)
{
    /// <summary>The name of a pin that could not be read. A spec must list every pin.</summary>
    public const string Unread = "UNREAD";

    private const int LinesBeforeTable = 8;
    private const int MostNameWords = 3;
    private const int MostNameCharacters = 40;

    /// <summary>The sections whose pins were read.</summary>
    public HashSet<Section> AddTo(DraftNode connectors)
    {
        var tables = Joined();
        foreach (var table in tables.Take(FileLimits.Connectors))
        {
            var nearby = sheet
                .Lines.Take(table.LineIndex)
                .TakeLast(LinesBeforeTable)
                .Where(line => line.Section == table.Section && !line.IsInTable)
                .ToList();
            var printedName = nearby
                .Select(line => Designator().Match(line.Text).Value)
                .LastOrDefault(name => name.Length > 0 && connectors.Find(name) is null);
            var name = printedName
                ?? Enumerable
                    .Range(1, int.MaxValue)
                    .Select(number => $"Connector{Numbers.Text(number)}")
                    .First(free => connectors.Find(free) is null);
            var connector = connectors.Add(new(name));
            if (table.Section.Number is { } section)
            {
                connector.Add(DraftNode.SideNote("section", $"\"{section}\""));
            }

            AddPins(connector, table);
            CheckCount(name, table, nearby, isOnly: tables.Count == 1);
        }

        return [.. tables.Select(table => table.Section)];
    }

    /// <summary>A table whose numbers are all new goes on with the one before, under a header of its own.</summary>
    private List<PinTable> Joined()
    {
        List<PinTable> joined = [];

        // A drawing repeats the pins, in a table that its lines and captions run through.
        var hasOwnSection = sheet.PinTables.Exists(table =>
            table.Section.Kind != SectionKind.Mechanical && table.Rows.Count > 1
        );
        foreach (
            var table in sheet.PinTables.Where(table =>
                table.Rows.Count > 0 && !(hasOwnSection && table.Section.Kind == SectionKind.Mechanical)
            )
        )
        {
            var last = joined.LastOrDefault();
            foreach (var row in table.Rows)
            {
                var startsAgain =
                    last is null
                    || (row.Numbers.Min() == 1 && last.Rows.Exists(earlier => earlier.Numbers.Contains(1)));
                var isElsewhere =
                    last is not null
                    && row == table.Rows[0]
                    && table.Section != last.Section
                    && !last.Rows.Exists(earlier => earlier.Numbers.Contains(row.Numbers.Min() - 1));
                if (startsAgain || isElsewhere)
                {
                    joined.Add(last = new(table.Section, row.Place, table.LineIndex));
                }

                last!.Rows.Add(row);
            }
        }

        // A list of parts or of tests is numbered too, and its names are phrases.
        return joined
            .FindAll(table =>
                table.Rows.Count(row => DoubtOf(row) is null) * 2 > table.Rows.Count
                || table.Section.Kind == SectionKind.Pins
            )
            .FindAll(table =>
                table.Rows.Count > 1
                && (table.Section.Kind != SectionKind.Ignored || table.Rows.Exists(row => row.Description.Length > 0))
            );
    }

    private static string NameOf(PinRow row) => Footnote().Replace(BrokenName().Replace(row.Name, ""), "");

    private static string? DoubtOf(PinRow row)
    {
        var name = NameOf(row);
        if (name.Length == 0 || Printed.IsDash(name))
        {
            return "the pin has no name of its own";
        }

        var isName =
            name.Length <= MostNameCharacters
            && name.Split(' ').Length <= MostNameWords
            && Ascii.IsValid(name)
            && !name.Contains('?', StringComparison.Ordinal);
        if (!isName || !name.Any(char.IsAsciiLetter))
        {
            return "this does not look like one pin's name";
        }

        var isList = name.AsSpan().ContainsAny(",~") || PinBus.Parse(name) is { IsCertain: true };
        return isList && PinBus.Parse(name)?.Width != row.Numbers.Count
            ? "it does not name as many signals as it has pins"
            : null;
    }

    private static string KeyOf(List<int> numbers)
    {
        var isRun = numbers.Count > 1 && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1);
        return isRun
            ? $"{Numbers.Text(numbers[0])}-{Numbers.Text(numbers[^1])}"
            : string.Join(',', numbers.Select(Numbers.Text));
    }

    private static void AddPins(DraftNode connector, PinTable table)
    {
        var pins = connector.Map("pins");
        var rowsOfPin = table
            .Rows.SelectMany(row => row.Numbers.Select(number => (Number: number, Row: row)))
            .ToLookup(pin => pin.Number, pin => pin.Row);
        var (count, written) = (rowsOfPin.Max(pin => pin.Key), new HashSet<int>());
        for (var number = 1; number <= count; number++)
        {
            if (written.Contains(number))
            {
                continue;
            }

            var row = rowsOfPin[number].FirstOrDefault();
            var numbers = row?.Numbers.Distinct().Where(each => !written.Contains(each)).ToList() ?? [number];
            var others = numbers
                .SelectMany(each => rowsOfPin[each])
                .Where(other => NameOf(other) != NameOf(row!))
                .ToList();
            var doubt = others.Count > 0 ? $"another row gives the same pin: {others[0].Printed}" : null;
            written.UnionWith(numbers);
            pins.Add(
                new(KeyOf(numbers))
                {
                    Value = row is null
                        ? Unread
                        : DraftText.Inline(
                            ("name", DraftText.Scalar(NameOf(row))),
                            ("description", DraftText.OptionalText(row.Description))
                        ),
                    Place = row?.Place ?? table.Place,
                    Printed = row?.Printed ?? $"pin {Numbers.Text(number)}",
                    Doubt = row is null ? "no row was found for it" : doubt ?? DoubtOf(row),
                    StandIn = Unread,
                }
            );
        }

        var unreadCount =
            table.Rows.Where(row => DoubtOf(row) is not null).Sum(row => row.Numbers.Count) + count - rowsOfPin.Count;
        if (unreadCount * 2 > count)
        {
            pins.Children.RemoveAll(pin => pin.Value == Unread);
            pins.DoubtAll("most pins of this table could not be read");
        }
    }

    /// <summary>A lost last row shows only against a count that the text gives.</summary>
    private void CheckCount(string name, PinTable table, List<SheetLine> nearby, bool isOnly)
    {
        var count = table.Rows.Max(row => row.Numbers.Max());
        var candidates = isOnly
            ? nearby.Concat(sheet.Lines.Where(line => line.Section.Kind == SectionKind.Unknown))
            : nearby;
        var stated = candidates
            .SelectMany(line =>
                PinCount().Matches(line.Text).Select(match => new Fact<string>(match.Groups[1].Value, line))
            )
            .ToList();
        if (stated.Count > 0 && !stated.Exists(fact => fact.Value == Numbers.Text(count)))
        {
            disagreements.Add(
                $"{name} has {Numbers.Text(count)} pins in its table on {table.Place}, and {stated[0].Line.Place} speaks of {stated[0].Value}."
            );
        }
    }

    [GeneratedRegex(@"\b(?:CN[A-Z]{0,2}[0-9]{1,3}|CON[0-9]{1,2}|J[0-9]{1,2})\b")]
    private static partial Regex Designator();

    [GeneratedRegex(@"(?<![0-9A-Za-z.])([0-9]{1,3})[ -]?(?i:pins?)\b(?! ?[0-9])")]
    private static partial Regex PinCount();

    [GeneratedRegex(@"(?<=\S) ?(?:\((?i:note)? ?[0-9]\)|⁽.*⁾|[⁰¹²³⁴⁵⁶⁷⁸⁹]+)$")]
    private static partial Regex Footnote();

    // A narrow cell breaks a name at its marks.
    [GeneratedRegex(@"(?<=[_/~]) | (?=[_/~])| (?=[-+]$)")]
    private static partial Regex BrokenName();
}
