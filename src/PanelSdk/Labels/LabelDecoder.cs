using System.Text.RegularExpressions;

namespace PanelSdk;

/// <summary>Splits a label's text into model, revision and serial, and reads the serial by its layout.</summary>
internal static class LabelDecoder
{
    private const int LongestText = 200;

    private static readonly Regex Revision = new(
        @"(?<![A-Z0-9])REV(?:ISION)?(?:[.:] *| +|(?=[A-Z][0-9](?: |$)))([A-Z0-9]{1,3})(?![A-Z0-9])"
    );

    /// <summary>The label, or else why there is none.</summary>
    public static (SerialLabel? Label, string? Error) Decode(string typed, PanelSpec? panel, DateTime lastDay)
    {
        if (typed.Length > LongestText)
        {
            return (null, $"A label has at most {Numbers.Text(LongestText)} characters.");
        }

        var text = new string([
            .. PastedText
                .PlainDashes(typed)
                .Where(letter => !PastedText.IsInvisible(letter))
                .Select(letter => char.IsWhiteSpace(letter) ? ' ' : char.ToUpperInvariant(letter)),
        ]);
        panel ??= PanelCatalog.All.FirstOrDefault(known => ModelPattern(known).IsMatch(text));
        text = panel is null ? text : ModelPattern(panel).Replace(text, " ", count: 1);
        var revision = Revision.Match(text);
        var serial = Revision.Replace(text, "", count: 1).Replace(" ", "");
        if (serial.Any(letter => letter is not ((>= 'A' and <= 'Z') or (>= '0' and <= '9'))))
        {
            return (
                null,
                $"'{serial}' is no serial, which has only letters and digits. If the text starts with a model, it is not {(panel is null ? "a built-in one: give its spec" : panel.Model)}."
            );
        }

        var layouts = (panel is null ? PanelCatalog.All : [panel]).SelectMany(known => known.Labels).ToList();
        var fitting = layouts
            .Where(layout => layout.Serial.Length == serial.Length)
            .OrderBy(layout => layout.FirstYear)
            .GroupBy(layout => (layout.Serial, layout.Months, layout.Days))
            .ToList();
        return fitting switch
        {
            [] => (null, NoLayout(serial, panel, layouts)),
            [_, _, ..] when panel is null => (
                null,
                $"A serial of {Numbers.Text(serial.Length)} characters has more than one layout. Give the model too."
            ),
            _ => Read(
                serial,
                fitting[0].First(),
                panel?.Model,
                revision.Success ? revision.Groups[1].Value : null,
                lastDay
            ),
        };
    }

    /// <summary>A label may print a space beside the model's hyphen.</summary>
    private static Regex ModelPattern(PanelSpec panel) =>
        new(string.Join(" *[-_]? *", panel.Model.ToUpperInvariant().Split('-', '_').Select(Regex.Escape)));

    private static string NoLayout(string serial, PanelSpec? panel, List<LabelSpec> layouts)
    {
        var gaps = string.Concat(
            panel
                ?.Gaps.Where(gap => gap.At.Any(path => path.StartsWith("labels", StringComparison.OrdinalIgnoreCase)))
                .Select(gap => " " + gap)
                ?? []
        );
        var lengths = string.Join(
            " or ",
            layouts.Select(layout => layout.Serial.Length).Distinct().OrderBy(length => length).Select(Numbers.Text)
        );
        return layouts.Count == 0
            ? $"The spec of {panel?.Model} gives no layout for a label.{gaps}"
            : $"The serial '{serial}' has {Numbers.Text(serial.Length)} characters, and one of {panel?.Model ?? "a built-in panel"} has {lengths}.{gaps}";
    }

    private static (SerialLabel?, string?) Read(
        string serial,
        LabelSpec layout,
        string? model,
        string? revision,
        DateTime lastDay
    )
    {
        char At(char part) => serial[layout.Serial.IndexOf(part)];
        (SerialLabel?, string?) Impossible(int index, string wanted) =>
            (
                null,
                $"Character {Numbers.Text(index + 1)} of '{serial}', '{serial[index]}', must be {wanted}{LimitText.Citation(layout.Section)}."
            );

        for (var index = 0; index < serial.Length; index++)
        {
            var (allowed, wanted) = layout.Serial[index] switch
            {
                'Y' => ("0123456789", "the last digit of the year"),
                'N' => ("0123456789", "a digit of the running number"),
                'M' => (layout.Months, $"a month, one of {layout.Months}"),
                'D' => (layout.Days, $"a day, one of {layout.Days}"),
                _ => (null, ""),
            };
            if (allowed?.IndexOf(serial[index]) < 0)
            {
                return Impossible(index, wanted);
            }
        }

        var (month, day) = (layout.Months.IndexOf(At('M')) + 1, layout.Days.IndexOf(At('D')) + 1);
        var dates = Enumerable
            .Range(layout.FirstYear, Math.Max(0, lastDay.Year - layout.FirstYear + 1))
            .Where(year => year % 10 == At('Y') - '0' && day <= DateTime.DaysInMonth(year, month))
            .Select(year => new DateTime(year, month, day, 0, 0, 0, DateTimeKind.Unspecified))
            .Where(date => date <= lastDay)
            .ToValueList();
        return dates.Count > 0
            ? (new(model, revision, layout, serial, dates), null)
            : (
                null,
                $"'{serial}' says day {Numbers.Text(day)} of month {Numbers.Text(month)} in a year that ends with {At('Y')}. There is no such date from {Numbers.Text(layout.FirstYear)} until today."
            );
    }
}
