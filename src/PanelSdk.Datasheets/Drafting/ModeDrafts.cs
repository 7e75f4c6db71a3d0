using PanelSdk.Specs;

namespace PanelSdk.Datasheets;

/// <summary>Sorts the rows of a sheet's timing tables into modes.</summary>
internal sealed class ModeDrafts(Sheet sheet, SheetFacts facts, List<string> disagreements)
{
    // So many rows that come again are another mode, and fewer are a doubt.
    private const int FewestRowsOfRepeat = 3;

    private static readonly string[] SharedRates = ["clock", "frame-rate"];

    /// <summary>The rows that it took.</summary>
    public HashSet<RangeRow> AddTo(DraftNode modes)
    {
        List<ModeRows> blocks = [];
        foreach (
            var table in sheet.RangeTables.Where(table =>
                table.Kind is not (SectionKind.Ignored or SectionKind.Absolute or SectionKind.Power)
            )
        )
        {
            foreach (var block in BlocksOf(table))
            {
                if (
                    blocks.FindLast(earlier => earlier.IsCompletedBy(block)) is { } partner
                    && blocks.Count - blocks.IndexOf(partner) <= 4
                )
                {
                    partner.Rows.AddRange(block.Rows);
                }
                else
                {
                    blocks.Add(block);
                }
            }
        }

        var taken = new HashSet<RangeRow>(ReferenceEqualityComparer.Instance);
        foreach (var block in blocks.Where(block => block.HasCounts).Take(FileLimits.Modes))
        {
            BorrowRates(block, blocks);
            var name = $"Mode{Numbers.Text(modes.Children.Count + 1)}";
            modes.Add(new ModeDraft(name, block, facts, disagreements).Draft());
            taken.UnionWith(block.Rows.Select(row => row.Source));
        }

        return taken;
    }

    /// <summary>One table may hold one mode after another, such as DE mode and sync mode.</summary>
    private static IEnumerable<ModeRows> BlocksOf(RangeTable table)
    {
        List<TimingRow> rows =
        [
            .. table
                .Rows.Select(row => TimingRow.Of(row) is { } timing ? timing with { Source = row } : null)
                .OfType<TimingRow>(),
        ];
        var block = new ModeRows(table);
        for (var index = 0; index < rows.Count; index++)
        {
            var upcoming = rows.Skip(index).Where(row => !row.IsPeriod).Select(row => row.Key).Distinct();
            var startsAgain =
                block.Has(rows[index].Key)
                && !rows[index].IsPeriod
                && block.HasBothAxes
                && upcoming.Count(block.Has) >= FewestRowsOfRepeat;
            if (startsAgain)
            {
                yield return block;
                block = new(table);
            }

            block.Rows.Add(rows[index]);
        }

        if (block.Rows.Count > 0)
        {
            yield return block;
        }
    }

    /// <summary>A chapter may give the clock once, in a table of its own, for all of its modes.</summary>
    private static void BorrowRates(ModeRows mode, List<ModeRows> blocks)
    {
        var lenders = blocks.Where(block =>
            !block.HasCounts && block.Table.Section.Chapter == mode.Table.Section.Chapter
        );
        foreach (var key in SharedRates.Where(key => !mode.Has(key)))
        {
            if (
                lenders.SelectMany(block => block.Rows).Where(row => row.Key == key && !row.IsPeriod).ToList()
                is [var only]
            )
            {
                mode.Rows.Insert(0, only);
            }
        }
    }
}

/// <summary>The rows that make one mode.</summary>
/// <param name="Table">The first of their tables.</param>
internal sealed record ModeRows(RangeTable Table)
{
    public List<TimingRow> Rows { get; } = [];

    /// <summary>Whether it has more than rates and the picture's size, which a general table has too.</summary>
    public bool HasCounts =>
        Rows.Exists(row => row.IsCount && !row.IsSize && row.Row.Doubt is null)
        || Rows.Count(row => row.IsCount && !row.IsSize) >= 2;

    public bool HasBothAxes => HasAxis('h') && HasAxis('v');

    public bool Has(string key) => Rows.Exists(row => row.Key == key);

    /// <summary>Some sheets have one table for the line and another for the frame.</summary>
    public bool IsCompletedBy(ModeRows next) =>
        HasCounts
        && next.HasCounts
        && next.Table.Section.Chapter == Table.Section.Chapter
        && !next.Rows.Exists(row => row.IsCount && Has(row.Key));

    private bool HasAxis(char axis) => Rows.Exists(row => row.IsCount && row.Key[0] == axis);
}
