namespace PanelSdk.Controllers;

/// <summary>How a controller makes its clock: one of its inputs, through each stage in turn.</summary>
/// <param name="Inputs">In the order of preference.</param>
/// <param name="Stages">The multipliers and dividers. At most one has a fraction.</param>
/// <param name="Assumption">What the file takes for granted about the board.</param>
internal sealed record ClockTree(ValueList<ClockInput> Inputs, ValueList<ClockStage> Stages, string? Assumption);

/// <summary>An oscillator or a PLL that feeds the first stage.</summary>
internal sealed record ClockInput(string Name, long FrequencyHz, string? Citation);

/// <summary>A multiplier or a divider.</summary>
/// <param name="Name">The vendor's name for it.</param>
/// <param name="Multiplies">False for a divider.</param>
/// <param name="Factors">The whole factors in the order of preference or, for a range, its two ends.</param>
/// <param name="IsRange">Whether it takes every factor from the first to the last.</param>
/// <param name="MostDenominator">Above 1 where a fraction can be added to the whole factor.</param>
/// <param name="Truncates">Whether a driver picks the fraction by <see cref="Fraction.Truncated"/>, and not the nearest.</param>
/// <param name="LeastOutputHz">The slowest that its output may be.</param>
/// <param name="MostOutputHz">The fastest that its output may be.</param>
/// <param name="Citation">Where the vendor says so.</param>
internal sealed record ClockStage(
    string Name,
    bool Multiplies,
    ValueList<int> Factors,
    bool IsRange,
    int MostDenominator,
    bool Truncates,
    long? LeastOutputHz,
    long? MostOutputHz,
    string? Citation
)
{
    public int Least => Factors.Min();

    public int Most => Factors.Max();

    public int FactorCount => IsRange ? Most - Least + 1 : Factors.Count;

    public IEnumerable<int> WholeFactors => IsRange ? Enumerable.Range(Least, FactorCount) : Factors;

    /// <summary>Such as <c>divides by 2 to 255, plus a fraction with a denominator of up to 63</c>.</summary>
    public override string ToString()
    {
        var verb = Multiplies ? "multiplies by" : "divides by";
        var factors = IsRange
            ? $"{Numbers.Text(Least)} to {Numbers.Text(Most)}"
            : WordList.Or(Factors.Select(Numbers.Text));
        var fraction =
            MostDenominator > 1 ? $", plus a fraction with a denominator of up to {Numbers.Text(MostDenominator)}" : "";
        var rounding = Truncates ? ", which the driver truncates" : "";
        var output = new Limit(Name, Name, PanelUnit.Hertz, LeastOutputHz, Max: MostOutputHz);
        var outputText = output.HasValue ? $", to give {LimitText.Range(output)}" : "";
        return $"{verb} {factors}{fraction}{rounding}{outputText}";
    }
}
