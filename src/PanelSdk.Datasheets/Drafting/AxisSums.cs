namespace PanelSdk.Datasheets;

/// <summary>Adds up one axis's typical values. The sum tells whether "blanking" is all of it, and whether the back porch holds the sync.</summary>
internal sealed class AxisSums
{
    private readonly char _axis;
    private readonly List<TimingRow> _rows;

    public AxisSums(char axis, List<TimingRow> rows, decimal? active)
    {
        _axis = axis;
        _rows = rows;
        var blankOfTotal = Typical("total") - active;
        RenameMisnamedBlank(blankOfTotal);

        var (blank, front, sync, back) = (
            Typical("blank"),
            Typical("front-porch"),
            Typical("sync"),
            Typical("back-porch")
        );
        var whole = blankOfTotal ?? blank;
        Total = Typical("total") ?? active + (blank ?? front + sync + back);
        if (blankOfTotal is not null && blank is not null && blank != blankOfTotal)
        {
            Disagreement =
                $"{Text(active)} active plus a blank of {Text(blank)} is not the {axis}-total of {Text(Total)}.";
        }
        else if (DoubtWiderOfTotalAndBlank(active))
        {
            Disagreement =
                $"the limits of {axis}-total are not those of {Text(active)} active plus {axis}-blank. The wider row is a comment.";
        }

        if (whole is null || front is null || back is null)
        {
            return;
        }

        if (front + sync + back == whole || front + back == whole)
        {
            HasSyncInBackPorch = front + sync + back != whole;
        }
        else if (sync is not null)
        {
            Disagreement =
                $"{Text(active)} active plus porches and sync of {Text(front)}, {Text(sync)} and {Text(back)} is not the {axis}-total of {Text(Total)}.";
            Doubt("back-porch", "the typical values do not add up, with or without the sync");
        }
    }

    public decimal? Total { get; }

    /// <summary>Null where the sums do not tell.</summary>
    public bool? HasSyncInBackPorch { get; }

    public string? Disagreement { get; }

    /// <summary>A spec has one setting for both axes. Where only one is known to hold the sync, the other's back porch is in doubt.</summary>
    public static void Settle(List<AxisSums> axes)
    {
        foreach (
            var other in axes.Where(axis =>
                axis.HasSyncInBackPorch != true && axes.Exists(each => each.HasSyncInBackPorch == true)
            )
        )
        {
            other.Doubt("back-porch", "the other axis counts the sync in its back porch, and this one may not");
        }
    }

    private static string Text(decimal? value) => value is { } known ? Numbers.Text(known) : "?";

    private int IndexOf(string part) => _rows.FindIndex(row => row.Key == $"{_axis}-{part}" && row.Row.Doubt is null);

    private decimal? Typical(string part) => IndexOf(part) is var index and >= 0 ? _rows[index].Typical : null;

    private void Doubt(string part, string reason)
    {
        if (IndexOf(part) is var index and >= 0)
        {
            _rows[index] = _rows[index] with { Row = _rows[index].Row with { Doubt = reason } };
        }
    }

    /// <summary>Of two rows that limit one length differently, the narrower is safe whichever is the misprint.</summary>
    private bool DoubtWiderOfTotalAndBlank(decimal? active)
    {
        var (total, blank) = (_rows.ElementAtOrDefault(IndexOf("total")), _rows.ElementAtOrDefault(IndexOf("blank")));
        var (least, greatest) = (active + blank?.Least, active + blank?.Greatest);
        var isBlankWider = least < total?.Least || greatest > total?.Greatest;
        var isTotalWider = least > total?.Least || greatest < total?.Greatest;
        if (isBlankWider || isTotalWider)
        {
            Doubt(isBlankWider ? "blank" : "total", "the total and the blank give different limits");
        }

        return isBlankWider || isTotalWider;
    }

    /// <summary>Beside a front porch and without a back porch, "blanking" is often what stands before the picture.</summary>
    private void RenameMisnamedBlank(decimal? blankOfTotal)
    {
        var index = IndexOf("blank");
        if (
            index < 0
            || IndexOf("back-porch") >= 0
            || IndexOf("front-porch") < 0
            || (blankOfTotal is not null && Typical("blank") == blankOfTotal)
        )
        {
            return;
        }

        var rest = blankOfTotal - Typical("front-porch") - Typical("blank");
        if (rest is not null && (rest == 0 || rest == Typical("sync")))
        {
            _rows[index] = _rows[index] with { Key = $"{_axis}-back-porch" };
        }
        else
        {
            Doubt("blank", "it may be all of the blanking or only the back porch, and no sum tells which");
        }
    }
}
