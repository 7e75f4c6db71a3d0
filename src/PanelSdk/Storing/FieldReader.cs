using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk;

/// <summary>Finds the fields of a stored value by name, in any naming style.</summary>
internal sealed class FieldReader
{
    private const string DelayPattern = $@"^\s*({StoredNumbers.Pattern})\s*([mµμu]?s)\s*$";

    private readonly Dictionary<string, string> _texts = [];
    private readonly List<string> _unknown = [];
    private readonly IReadOnlyList<string> _names;
    private readonly bool _refusesUnknown;

    public FieldReader(IEnumerable<StoredField> fields, IReadOnlyList<string> names, bool refusesUnknown = false)
    {
        _names = names;
        _refusesUnknown = refusesUnknown;
        foreach (var field in fields)
        {
            if (KnownName(field.Name) is not { } name)
            {
                _unknown.Add(field.Name);
            }
            else if (Has(name))
            {
                throw new FormatException($"{name} is stored twice. Remove one.");
            }
            else
            {
                _texts.Add(name, field.Text);
            }
        }
    }

    public bool Has(string name) => _texts.ContainsKey(name);

    public string? Text(string name) => Has(name) ? _texts[name] : null;

    public double? Number(string name) =>
        Text(name) is { } text ? StoredNumbers.ToDouble(text) ?? throw Unreadable(name, "a number") : null;

    public int? Count(string name)
    {
        if (Number(name) is not { } number)
        {
            return null;
        }

        var isWhole = number == Math.Floor(number) && Math.Abs(number) <= int.MaxValue;
        return isWhole ? (int)number : throw Unreadable(name, "a whole number");
    }

    public TimeSpan? Delay(string name)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        if (Regex.Match(text, DelayPattern) is { Success: true } match)
        {
            return StoredNumbers.ToDelay(match.Groups[1].Value, match.Groups[2].Value);
        }

        // TimeSpan would read a bare 500 as 500 days.
        var hasSeconds = text.Count(letter => letter == ':') == 2;
        return hasSeconds && TimeSpan.TryParseExact(text, "c", CultureInfo.InvariantCulture, out var delay)
            ? delay
            : throw Unreadable(name, "a delay such as '500 ms' or '00:00:00.5'");
    }

    /// <summary>Lets an extra field, such as a comment, pass only where it cannot be a misspelt one.</summary>
    /// <param name="subject">What is being read.</param>
    /// <param name="isComplete">Whether the known fields leave nothing to a default.</param>
    public void CheckUnknown(string subject, bool isComplete)
    {
        var suspect = _unknown.Find(name => Lookup.Closest(name, _names) is not null);
        var refused = suspect ?? (isComplete && !_refusesUnknown ? null : _unknown.FirstOrDefault());
        if (refused is not null)
        {
            var hint = suspect is null ? $" It has {string.Join(", ", _names)}." : Lookup.DidYouMean(suspect, _names);
            throw new FormatException($"{subject} has no field {UserText.Quote(refused)}.{hint}");
        }
    }

    private static string Plain(string name) => Lookup.Fold(name).Replace("-", "");

    // T1_1 and T11 can both be delays, so the closer spellings come first.
    private string? KnownName(string stored) =>
        _names.FirstOrDefault(name => name == stored)
        ?? _names.FirstOrDefault(name => Lookup.Same(name, stored))
        ?? _names.FirstOrDefault(name => name == CSharpNames.Pascal(stored))
        ?? _names.FirstOrDefault(name => Plain(name) == Plain(stored));

    private FormatException Unreadable(string name, string wanted) =>
        new($"{name} is {UserText.Quote(_texts[name])}, which is not {wanted}.");
}
