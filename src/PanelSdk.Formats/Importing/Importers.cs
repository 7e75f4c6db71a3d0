using System.Text;

namespace PanelSdk.Formats;

/// <summary>Tells a file's format from its content, and hands it to that format's reader.</summary>
internal static class Importers
{
    public static PanelDraft Read(InputFile file)
    {
        var reader = FormatList.Readers.FirstOrDefault(candidate => candidate.Recognizes(file));
        if (reader is not null)
        {
            var draft = reader.Read(file);
            if (!Ascii.IsValid(draft.Model + draft.Vendor))
            {
                file.RefuseDoubtfulEncoding();
            }

            if (draft.Pins.Count == 0)
            {
                PinTableImport.NoteUnreadTable(file, draft);
            }

            return draft;
        }

        file.RefuseDoubtfulEncoding();
        RefuseStrayZero(file);
        var fault = file.Bytes.Length == 0 ? "empty" : "in no known format";
        var formats = string.Join(", ", FormatList.Readers.Select(known => known.Description));
        throw file.Error(line: null, $"The file is {fault}. Give one of: {formats}.");
    }

    /// <summary>One zero byte makes a text count as binary, and an editor does not show it.</summary>
    private static void RefuseStrayZero(InputFile file)
    {
        var zeroAt = file.Text.IndexOf('\0', StringComparison.Ordinal);
        if (zeroAt < 0)
        {
            return;
        }

        // A zero before any line break is more likely a binary file, such as an erased EEPROM.
        var line = file.Text.AsSpan(0, zeroAt).Count('\n') + 1;
        if (line > 1 && !file.Text.Any(IsOtherControlCharacter))
        {
            throw file.Error(line, "This line has a zero byte, so the file is not read as text. Remove it.");
        }
    }

    private static bool IsOtherControlCharacter(char letter) =>
        letter != '\0' && char.IsControl(letter) && !char.IsWhiteSpace(letter);
}
