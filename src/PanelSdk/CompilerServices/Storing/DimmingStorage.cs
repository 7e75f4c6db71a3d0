using System.ComponentModel;
using System.Text.RegularExpressions;

namespace PanelSdk.CompilerServices;

/// <summary>How a panel's <c>Dimming</c> is stored. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DimmingStorage(
    PanelSpec panel,
    Func<PanelDimming, object> toGenerated,
    Func<object, PanelDimming> toShared
) : Storage<PanelDimming>(toGenerated, toShared)
{
    private const string Frequency = nameof(PanelDimming.FrequencyHz);
    private const string Duty = nameof(PanelDimming.DutyPercent);
    private const string Pattern =
        $@"^\s*({StoredNumbers.Pattern})\s*%\s+at\s+({StoredNumbers.Pattern})\s*({StoredNumbers.FrequencyUnitPattern})\s*$";

    /// <summary>Full brightness at the usual frequency.</summary>
    public PanelDimming Default { get; } = new(panel);

    private protected override IReadOnlyList<string> Names { get; } = [Frequency, Duty];

    internal static StoredField[] Fields(PanelDimming dimming) =>
        [StoredField.Of(Frequency, dimming.FrequencyHz), StoredField.Of(Duty, dimming.DutyPercent)];

    private protected override IEnumerable<StoredField> Split(string text)
    {
        var match = Regex.Match(text, Pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        if (!match.Success)
        {
            throw new FormatException($"{UserText.Quote(text)} is not a dimming. Write it as '{Default}'.");
        }

        var frequencyHz = StoredNumbers.ToHertz(match.Groups[2].Value, match.Groups[3].Value);
        return [StoredField.Of(Frequency, frequencyHz), new(Duty, match.Groups[1].Value)];
    }

    private protected override PanelDimming Read(FieldReader fields, PanelDimming? before)
    {
        // A binder that has called the constructor need not set the same fields again.
        if (before is not null && !ReferenceEquals(before, Default) && !Names.Any(fields.Has))
        {
            return before;
        }

        fields.CheckUnknown($"A dimming of {panel.Model}", isComplete: Names.All(fields.Has));
        return new(panel, Required(fields, Frequency), Required(fields, Duty));
    }

    private protected override IEnumerable<StoredField> FieldsOf(PanelDimming value) => Fields(value);

    private double Required(FieldReader fields, string name) =>
        fields.Number(name)
        ?? throw new FormatException(
            $"The stored dimming of {panel.Model} lacks {name}. Add it, or check its spelling."
        );
}
