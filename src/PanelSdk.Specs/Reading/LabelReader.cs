namespace PanelSdk.Specs;

/// <summary>Reads the layout of a serial label.</summary>
internal static class LabelReader
{
    public static readonly string[] Keys = ["section", "serial", "starts-with", "first-year", "months", "days"];

    private const int EarliestYear = 1970;
    private const int LatestYear = 2200;
    private const int MonthsInYear = 12;
    private const int MostDaysInMonth = 31;
    private const int MostNumberDigits = 9;
    private const string LayoutLetters = "XRLNYMD";
    private const string DateLetters = "YMD";

    public static LabelSpec Read(Field field)
    {
        var keys = field.Keys(Keys);
        var layouts = ReadLayouts(keys.Required("serial", example: "XXXXXXXYMDLNNNN"));
        var hasDate = layouts.Exists(HasDate);

        Field? DateKey(string key, string example) => hasDate ? keys.Required(key, example) : keys[key];

        return new LabelSpec(
            Name: field.Key,
            Serial: layouts.FirstOrDefault() ?? "",
            FirstYear: DateKey("first-year", example: "2010")?.WholeNumber(EarliestYear, LatestYear) ?? 0,
            Months: ReadAlphabet(DateKey("months", example: "123456789ABC"), MonthsInYear),
            Days: ReadAlphabet(DateKey("days", example: "123456789ABCDEFGHJKLMNPQRSTVWXY"), MostDaysInMonth),
            Section: keys.Text("section"),
            Note: field.Context.Notes.On(field.Path)
        )
        {
            OtherSerials = layouts.Skip(1).ToValueList(),
            StartsWith = keys["starts-with"] is { } start ? ReadCharacters(start) : null,
        };
    }

    private static List<string> ReadLayouts(Field? field)
    {
        if (field is null)
        {
            return [];
        }

        var errorsBefore = field.Context.Errors.Count;
        var layouts = field.Items().Select(ReadLayout).OfType<string>().ToList();
        var lengthsDiffer = layouts.Select(layout => layout.Length).Distinct().Count() == layouts.Count;
        var agreeOnDate = layouts.Select(HasDate).Distinct().Count() == 1;
        if (field.Context.Errors.Count == errorsBefore && !(lengthsDiffer && agreeOnDate))
        {
            field.Report(
                SpecFault.Value,
                $"{field.QuotedKey} takes one layout, or a list of layouts of different lengths that all have a date or all lack one."
            );
        }

        return layouts;
    }

    private static string? ReadLayout(Field field)
    {
        if (ReadCharacters(field) is not { } layout)
        {
            return null;
        }

        var hasOnlyKnownLetters = layout.All(LayoutLetters.Contains);
        var hasOneDateOrNone = !HasDate(layout) || DateLetters.All(part => CountOf(part, layout) == 1);
        if (!hasOnlyKnownLetters || !hasOneDateOrNone || CountOf('N', layout) > MostNumberDigits)
        {
            field.Report(
                SpecFault.Value,
                $"{field.QuotedKey} must be letters from X, R, L and N, "
                    + $"with Y, M and D once each or not at all, and at most {Numbers.Text(MostNumberDigits)} of N. "
                    + "Write X for a fixed first character, and give it under 'starts-with'."
            );
        }

        return layout;
    }

    private static bool HasDate(string layout) => layout.Any(DateLetters.Contains);

    /// <summary>The characters that stand for the months or the days, in order.</summary>
    private static string ReadAlphabet(Field? field, int length)
    {
        if (field is null || ReadCharacters(field) is not { } alphabet)
        {
            return "";
        }

        if (alphabet.Length != length || alphabet.Distinct().Count() != length)
        {
            field.Report(SpecFault.Value, $"{field.QuotedKey} must be {Numbers.Text(length)} different characters.");
        }

        return alphabet;
    }

    private static string? ReadCharacters(Field field) => field.Name()?.Replace(" ", "").ToUpperInvariant();

    private static int CountOf(char wanted, string text) => text.Count(letter => letter == wanted);
}
