namespace PanelSdk;

/// <summary>One of the layouts that a label's serial may have.</summary>
/// <param name="Label">The label.</param>
/// <param name="Letters">What each character means, as in <see cref="LabelSpec.Serial"/>.</param>
internal sealed record SerialLayout(LabelSpec Label, string Letters)
{
    public bool IsAlternative => Letters != Label.Serial;

    /// <summary>A sentence if the label has more than one layout, and otherwise null.</summary>
    public string? Doubt
    {
        get
        {
            var lengths = string.Join(" or ", Label.AllSerials().Select(letters => Numbers.Text(letters.Length)));
            return Label.OtherSerials.Count == 0
                ? null
                : $"The length of the {Label.Name} serial is uncertain: {lengths} characters.";
        }
    }

    private string DateAndNumberLetters => Letters.Replace('R', 'X').Replace('L', 'X');

    public static IEnumerable<SerialLayout> AllOf(LabelSpec label) =>
        label.AllSerials().Select(letters => new SerialLayout(label, letters));

    public bool ReadsLike(SerialLayout other) => Letters == other.Letters && GivesSameDateAndNumber(other);

    /// <summary>True also where only one of the two marks the revision or the production line.</summary>
    public bool GivesSameDateAndNumber(SerialLayout other) =>
        DateAndNumberLetters == other.DateAndNumberLetters
        && Label.Months == other.Label.Months
        && Label.Days == other.Label.Days
        && Label.StartsWith == other.Label.StartsWith;
}
