namespace PanelSdk.Specs;

/// <summary>Deals with the rows of a mode for which the sheet gives no number.</summary>
internal static class ValuelessRows
{
    private static readonly string[] PorchNames = ["front-porch", "sync", "back-porch"];

    /// <summary>Reports the row if no timing can be made without it. Otherwise the mode's note keeps it.</summary>
    public static void SetAside(Field row, string key)
    {
        if (Remedy(row, key) is { } remedy)
        {
            var axis = row.Path.Substring(0, row.Path.Length - row.Key.Length) + key[0];
            var message = $"{row.QuotedKey} has no value, and no timing can be made without one. {remedy}";
            row.Context.Errors.AddOnce($"valueless {axis}", SpecFault.Value, row.KeyPosition, message);
            return;
        }

        var text = $"The datasheet gives no value for {key}.";
        row.Context.Notes.Add(new NoteEntry(row, Lookup.Fold(row.Path), text, IsErratum: false, Explains: null));
    }

    private static string? Remedy(Field row, string key)
    {
        if (key == "clock")
        {
            return "Give at least 'typ'.";
        }

        if (key is not ['h' or 'v', '-', ..])
        {
            return null;
        }

        var prefix = key.Substring(0, 2);
        bool HasValue(string name) => row.Context.Rows.Beside(row.Path, prefix + name)?.HasValue == true;

        var isKnown = HasValue("total") || HasValue("blank") || PorchNames.All(HasValue);
        return isKnown ? null : $"Give '{prefix}total' at least a 'typ', or give all three porches of that axis one.";
    }
}
