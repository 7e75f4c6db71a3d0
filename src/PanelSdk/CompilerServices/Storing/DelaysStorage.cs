using System.ComponentModel;
using System.Text.RegularExpressions;

namespace PanelSdk.CompilerServices;

/// <summary>How a panel's <c>PowerDelays</c> are stored. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DelaysStorage(
    PowerSpec power,
    Func<PanelDelays, object> toGenerated,
    Func<object, PanelDelays> toShared
) : Storage<PanelDelays>(toGenerated, toShared)
{
    private const string EntryPattern = $@"\G\s*(\S.*?) +({StoredNumbers.Pattern} ?[mµμu]?s)\s*(?:,|$)";

    /// <summary>Every delay at its default.</summary>
    public PanelDelays Default { get; } = new(power);

    private protected override IReadOnlyList<string> Names { get; } = [.. power.Delays.Select(DelayRules.PropertyOf)];

    internal static IEnumerable<StoredField> Fields(PanelDelays delays) =>
        delays.Power.Delays.Select(delay => StoredField.Of(DelayRules.PropertyOf(delay), delays[delay.Key]));

    private protected override IEnumerable<StoredField> Split(string text)
    {
        var entries = Regex.Matches(text, EntryPattern).Cast<Match>().ToList();
        if (entries.Count == 0 || entries.Sum(entry => entry.Length) != text.Length)
        {
            throw new FormatException($"{UserText.Quote(text)} is not a list of delays. Write it as '{Default}'.");
        }

        return entries.Select(entry => new StoredField(NameOf(entry.Groups[1].Value), entry.Groups[2].Value));
    }

    private protected override PanelDelays Read(FieldReader fields, PanelDelays? before)
    {
        fields.CheckUnknown($"The list of delays of {power.Model}", isComplete: Names.All(fields.Has));

        // Delays that somebody chose stay. Defaults are worked out again, since the rules may move them.
        var chosen = ReferenceEquals(before, Default) ? null : before;
        if (before is not null && chosen is null && !Names.Any(fields.Has))
        {
            throw new FormatException($"The stored delays of {power.Model} have none of {string.Join(", ", Names)}.");
        }

        var delays = power.Delays.Zip(Names, (delay, name) => (delay.Key, fields.Delay(name) ?? chosen?[delay.Key]));
        return new(power, [.. delays]);
    }

    private protected override IEnumerable<StoredField> FieldsOf(PanelDelays value) => Fields(value);

    private string NameOf(string key) => power.IndexOf(key) is >= 0 and var index ? Names[index] : key;
}
