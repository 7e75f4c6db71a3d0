namespace PanelSdk.Specs;

/// <summary>A row that the datasheet calls blanking, although it leaves out the front porch.</summary>
/// <param name="Rows">The rows of its axis.</param>
/// <param name="HoldsSync">Whether it is sync plus back porch, and not the back porch alone.</param>
internal sealed record MisnamedBlank(AxisRows Rows, bool HoldsSync)
{
    private string Key => Rows.Blank!.Key;

    private string Prefix => Key.Substring(0, "h-".Length);

    /// <summary>Null unless the rows contradict each other, and add up when the blanking is read in this way.</summary>
    public static MisnamedBlank? Find(PrintedSums sums, string modePath, ReadContext context)
    {
        var rows = sums.Rows;
        if (sums.FindFaultyColumn(modePath, context) is not { } column || sums.Value(rows.Blank, column) is null)
        {
            return null;
        }

        var beyondFront = sums.Shortfall(column) - sums.Value(rows.Front, column);
        if (beyondFront == 0)
        {
            return new(rows, HoldsSync: true);
        }

        var isSyncMissing = beyondFront is not null && beyondFront == sums.Value(rows.Sync, column);
        return isSyncMissing ? new(rows, HoldsSync: false) : null;
    }

    /// <summary>One error for both axes, since a sheet uses the word in one way.</summary>
    public static void Report(List<MisnamedBlank> blanks, bool syncIsInBackPorch, string modePath, ReadContext context)
    {
        if (blanks.Count == 0)
        {
            return;
        }

        var first = blanks[0];
        var edits = blanks.ConvertAll(blank => blank.Edit);
        var renamed = blanks.FindAll(blank => blank is { HoldsSync: true, Rows.Back: null });
        if (renamed.Count > 0 && !syncIsInBackPorch)
        {
            edits.Add("add 'sync-in-back-porch: true'");
        }

        edits.AddRange(renamed.Where(blank => blank.Rows.Sync is null).Select(blank => $"give '{blank.Prefix}sync'"));
        var meaning = first.HoldsSync ? "sync plus back porch" : "the back porch";
        var rest = first.HoldsSync ? "the front porch" : "the front porch and the sync";
        context.Report(
            SpecFault.Contradiction,
            $"{modePath}.{first.Key}",
            $"'{first.Key}' is the whole blanking, but this one is {meaning}: "
                + $"it makes the total only together with {rest}. To mend it, {WordList.And(edits)}."
        );
    }

    private string Edit => Rows.Back is null ? $"rename '{Key}' to '{Prefix}back-porch'" : $"remove '{Key}'";
}
