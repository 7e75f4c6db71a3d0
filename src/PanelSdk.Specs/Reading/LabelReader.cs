namespace PanelSdk.Specs;

/// <summary>Reads the layout of a serial label.</summary>
internal static class LabelReader
{
    public static readonly string[] Keys = ["section", "serial", "first-year", "months", "days"];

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
        return new LabelSpec(
            Name: field.Key,
            Serial: ReadLayout(keys.Required("serial", example: "XXXXXXXYMDLNNNN")),
            FirstYear: keys.Required("first-year", example: "2010")?.WholeNumber(EarliestYear, LatestYear) ?? 0,
            Months: ReadAlphabet(keys.Required("months", example: "123456789ABC"), MonthsInYear),
            Days: ReadAlphabet(keys.Required("days", example: "123456789ABCDEFGHJKLMNPQRSTVWXY"), MostDaysInMonth),
            Section: keys.Text("section"),
            Note: field.Context.Notes.On(field.Path)
        );
    }

    private static string ReadLayout(Field? field)
    {
        if (field is null || ReadCharacters(field) is not { } layout)
        {
            return "";
        }

        var hasOnlyKnownLetters = layout.All(LayoutLetters.Contains);
        var hasOneDate = DateLetters.All(part => CountOf(part, layout) == 1);
        if (!hasOnlyKnownLetters || !hasOneDate || CountOf('N', layout) > MostNumberDigits)
        {
            field.Report(
                SpecFault.Value,
                $"{field.QuotedKey} must be letters from X, R, L and N, "
                    + $"with Y, M and D once each and at most {Numbers.Text(MostNumberDigits)} of N."
            );
        }

        return layout;
    }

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
