namespace PanelSdk.Formats;

/// <summary>Reads the fields that a panel can do without, so that a fault there is only a note.</summary>
internal static class LinuxCFields
{
    /// <summary>Null if the field is absent, unknown, or 0, which Linux takes for not stated.</summary>
    public static long? Optional(CValue? field, string name, long most, List<string> notes)
    {
        if (field?.Unknown is { } unknown)
        {
            notes.Add($"{unknown.Describe($"'{name}'")} It is left out.");
        }
        else if (field?.Number is { } number && (number < 0 || number > most))
        {
            notes.Add(
                $"{field.Place}: '{name}' is {Numbers.Text((decimal)number)} and not 0 to "
                    + $"{Numbers.Text((decimal)most)}, so it is left out."
            );
            return null;
        }

        return field?.Number is > 0 and var stated ? stated : null;
    }

    public static void NoteUnread(CValue list, IEnumerable<string> read, List<string> notes)
    {
        var unread = list.MemberNames.Except(read).Where(name => list[name]?.Number != 0).ToList();
        if (unread.Count > 0)
        {
            notes.Add($"{list.Place}: these fields are not read: {string.Join(", ", unread)}.");
        }
    }
}
