namespace PanelSdk.Controllers;

/// <summary>A clock that a controller makes.</summary>
/// <param name="Hz">Its frequency.</param>
/// <param name="RequestedHz">What to ask for, to get it.</param>
/// <param name="Route">The input and the fixed stages. Null for a controller whose file has no dividers.</param>
/// <param name="Factor">The factor of the route's free stage.</param>
internal sealed record MadeClock(double Hz, long RequestedHz, ClockRoute? Route, Fraction Factor)
{
    public ValueList<ClockFactor> Factors => Route?.FactorsWith(Factor) ?? ValueList<ClockFactor>.Empty;

    /// <summary>Such as <c>160 MHz [PLL] ÷ (2 + 2/5) [N] ÷ 2 [MO]</c>. Null without a route.</summary>
    public string? Recipe
    {
        get
        {
            if (Route?.Input is not { } input)
            {
                return null;
            }

            var start = $"{Numbers.Text((decimal)input.FrequencyHz, PanelUnit.Hertz)} [{input.Name}]";
            return string.Join(" ", Factors.Select(factor => factor.ToString()).Prepend(start));
        }
    }

    /// <summary>The clock, and how it is made.</summary>
    public override string ToString()
    {
        var clock = Numbers.Rounded(Hz, PanelUnit.Hertz);
        return Recipe is null ? clock : $"{clock} = {Recipe}";
    }

    /// <summary>For a controller that is taken to make whatever it is asked for.</summary>
    public static MadeClock AsAsked(double hz) => new(hz, (long)Math.Round(hz), Route: null, Factor: default);
}
