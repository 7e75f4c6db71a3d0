using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace PanelSdk;

/// <summary>What a panel's serial label says.</summary>
public sealed class SerialLabel
{
    internal SerialLabel(
        string? model,
        string? revision,
        SerialLayout layout,
        string serial,
        IReadOnlyList<DateTime> dates
    )
    {
        Model = model;
        Revision = revision ?? Part(serial, layout, 'R');
        Kind = layout.Label.Name;
        Doubt = layout.Doubt;
        Serial = serial;
        Dates = dates;
        Line = Part(serial, layout, 'L');
        Number = Part(serial, layout, 'N') is { } digits ? int.Parse(digits, CultureInfo.InvariantCulture) : null;
    }

    /// <summary>Null for a bare serial.</summary>
    public string? Model { get; }

    /// <summary>Such as <c>C1</c>. Null if the text does not give it.</summary>
    public string? Revision { get; }

    /// <summary>Which of the spec's labels it is, such as <c>module</c> or <c>carton</c>.</summary>
    public string Kind { get; }

    /// <summary>The whole serial, in capitals.</summary>
    public string Serial { get; }

    /// <summary>
    /// Every day up to today that the date code can mean, earliest first. Its year is one digit, and repeats each
    /// decade. Empty for a label that has no date.
    /// </summary>
    public IReadOnlyList<DateTime> Dates { get; }

    /// <summary>The production line, if the label has one.</summary>
    public string? Line { get; }

    /// <summary>The running number, if the label has one.</summary>
    public int? Number { get; }

    /// <summary>Why this reading may be wrong, such as a serial of uncertain length. Null if the spec leaves no doubt.</summary>
    public string? Doubt { get; private set; }

    /// <summary>Decodes a label.</summary>
    /// <param name="text">The serial, with the model and <c>Rev. XX</c> if you have them.</param>
    /// <param name="panel">The panel. Null finds it in the catalog by the model in the text.</param>
    /// <param name="time">The clock that gives today. Null for the system's.</param>
    /// <exception cref="FormatException">No such label can exist. The message says why.</exception>
    public static SerialLabel Decode(string text, PanelSpec? panel = null, TimeProvider? time = null)
    {
        _ = text ?? throw new ArgumentNullException(nameof(text));
        return TryDecode(text, out var label, out var error, panel, time) ? label : throw new FormatException(error);
    }

    /// <summary>Decodes a label, or says why no such label can exist.</summary>
    /// <param name="text">The serial, with the model and <c>Rev. XX</c> if you have them.</param>
    /// <param name="label">What it says.</param>
    /// <param name="error">Why it cannot be decoded.</param>
    /// <param name="panel">The panel. Null finds it in the catalog by the model in the text.</param>
    /// <param name="time">The clock that gives today. Null for the system's.</param>
    public static bool TryDecode(
        string text,
        [NotNullWhen(true)] out SerialLabel? label,
        [NotNullWhen(false)] out string? error,
        PanelSpec? panel = null,
        TimeProvider? time = null
    )
    {
        // A day ahead, since the factory may be in a later time zone.
        var today = (time ?? TimeProvider.System).GetUtcNow().Date;
        (label, error) = LabelDecoder.Decode(text ?? "", panel, lastDay: today.AddDays(1));
        return label is not null;
    }

    /// <summary>The parts that the label has, in words, and any doubt.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            Model,
            Revision is null ? null : $"revision {Revision}",
            WhenMade(),
            Line is null ? null : $"line {Line}",
            Number is { } number ? $"number {Numbers.Text(number)}" : null,
        ];
        var reading = string.Join(", ", parts.OfType<string>());
        return Doubt is null ? reading : $"{reading}. {Doubt}";
    }

    /// <summary>This label, with another reading of its serial as a doubt.</summary>
    internal SerialLabel Or(SerialLabel other)
    {
        var copy = (SerialLabel)MemberwiseClone();
        copy.Doubt = $"{Doubt} It also reads as a {other.Kind} serial: {other.WhenMade()}.".TrimStart();
        return copy;
    }

    private string WhenMade()
    {
        var days = Dates.Select(date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));
        return Dates.Count == 0 ? $"no date on the {Kind} label" : $"made {string.Join(" or ", days)}";
    }

    /// <summary>The characters that the layout marks with this letter, or null if it marks none.</summary>
    private static string? Part(string serial, SerialLayout layout, char letter)
    {
        var characters = serial.Where((_, index) => layout.Letters[index] == letter).ToArray();
        return characters.Length > 0 ? new string(characters) : null;
    }
}
