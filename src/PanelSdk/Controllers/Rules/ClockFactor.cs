namespace PanelSdk.Controllers;

/// <summary>What one divider or multiplier is set to. It is the factor itself, where a register may hold one less.</summary>
public sealed record ClockFactor
{
    internal ClockFactor(ClockStage stage, Fraction factor)
    {
        Name = stage.Name;
        Multiplies = stage.Multiplies;
        Whole = (int)factor.Whole;
        Numerator = (int)factor.Rest;
        Denominator = (int)factor.Denominator;
    }

    /// <summary>The vendor's name for the stage.</summary>
    public string Name { get; }

    /// <summary>True for a multiplier, and false for a divider.</summary>
    public bool Multiplies { get; }

    /// <summary>The factor's whole part.</summary>
    public int Whole { get; }

    /// <summary>The numerator of the fraction that is added to it. It is 0 for a whole factor.</summary>
    public int Numerator { get; }

    /// <summary>The denominator of that fraction. It is 1 for a whole factor.</summary>
    public int Denominator { get; }

    /// <summary>Such as <c>÷ 4 [PLLSAIR]</c> or <c>÷ (2 + 2/5) [N]</c>.</summary>
    public override string ToString()
    {
        var whole = Numbers.Text(Whole);
        var factor = Numerator == 0 ? whole : $"({whole} + {Numbers.Text(Numerator)}/{Numbers.Text(Denominator)})";
        return $"{(Multiplies ? "×" : "÷")} {factor} [{Name}]";
    }
}
