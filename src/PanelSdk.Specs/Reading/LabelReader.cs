namespace PanelSdk.Specs;

/// <summary>Reads the layout of a serial label.</summary>
internal static class LabelReader
{
    public static readonly string[] Keys = ["section", "serial", "first-year", "months", "days"];

    public static LabelSpec Read(Field field)
    {
        var keys = field.Keys(Keys);
        return new(
            field.Key,
            Characters(
                keys.Required("serial", "XXXXXXXYMDLNNNN"),
                IsLayout,
                "letters from X, R, L and N, with Y, M and D once each and at most 9 of N"
            ),
            keys.Required("first-year", "2010")?.WholeNumber(1970, 2200) ?? 0,
            Characters(
                keys.Required("months", "123456789ABC"),
                text => IsAlphabet(text, 12),
                "12 different characters"
            ),
            Characters(
                keys.Required("days", "123456789ABCDEFGHJKLMNPQRSTVWXY"),
                text => IsAlphabet(text, 31),
                "31 different characters"
            ),
            keys.Text("section"),
            field.Context.Notes.On(field.Path)
        );
    }

    private static bool IsLayout(string text) =>
        text.All(letter => "XRLNYMD".Contains(letter))
        && "YMD".All(part => text.Count(letter => letter == part) == 1)
        && text.Count(letter => letter == 'N') <= 9;

    private static bool IsAlphabet(string text, int length) =>
        text.Length == length && text.Distinct().Count() == length;

    private static string Characters(Field? field, Func<string, bool> isValid, string wanted)
    {
        var text = field?.Name()?.Replace(" ", "").ToUpperInvariant();
        if (text is not null && !isValid(text))
        {
            field!.Report(SpecFault.Value, $"{field.QuotedKey} must be {wanted}.");
        }

        return text ?? "";
    }
}
