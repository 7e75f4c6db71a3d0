namespace PanelSdk;

/// <summary>What one limit of a datasheet says about one measured value.</summary>
public sealed class LimitJudgement
{
    internal LimitJudgement(PanelVerdict verdict, Limit limit, double value, string message)
    {
        Verdict = verdict;
        Limit = limit;
        Value = value;
        Message = message;
    }

    /// <summary>Pass, fail, or not judged where the sheet has only a typical value. NaN and the infinities always fail.</summary>
    public PanelVerdict Verdict { get; }

    /// <summary>The limit that the value was compared with.</summary>
    public Limit Limit { get; }

    /// <summary>The measured value, in <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>
    /// The distance in <see cref="Unit"/> to the nearest bound or edge of a forbidden band: negative past it, and zero on
    /// it, whether or not the bound itself is legal. Null with no bound, for NaN, and for a size of 10¹⁵ or more.
    /// </summary>
    public double? Margin => new LimitMargin(Limit, Value).Margin;

    /// <summary>The limit's unit, whichever unit the value was given in.</summary>
    public PanelUnit Unit => Limit.Unit;

    /// <summary>The datasheet's section, where the spec names it.</summary>
    public string? Section => Limit.Section;

    /// <summary>Where the value lies, what would be legal, where the datasheet says so, and what was not compared.</summary>
    public string Message { get; }

    /// <summary>The verdict and the message.</summary>
    public override string ToString() =>
        Verdict == PanelVerdict.NotJudged ? $"Not judged: {Message}" : $"{Verdict}: {Message}";

    internal LimitJudgement WithRemark(string? remark) =>
        remark is null ? this : new(Verdict, Limit, Value, $"{Message} {remark}");
}
