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
        var fault = file.Bytes.Length == 0 ? "empty" : "in no known format";
        var formats = string.Join(", ", FormatList.Readers.Select(known => known.Description));
        throw file.Error(line: null, $"The file is {fault}. Give one of: {formats}.");
    }
}
