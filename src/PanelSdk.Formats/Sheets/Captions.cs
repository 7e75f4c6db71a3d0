using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>The headings, notes and small print that all sections share.</summary>
internal static class Captions
{
    public static Markup Heading(string name, string? about, string? section)
    {
        var subtitle = HtmlIf(!string.IsNullOrEmpty(about), $" <span class='about'>{about}</span>");
        return Html($"<h3>{name}{subtitle}{Citation(section)}</h3>");
    }

    /// <summary>The section of the datasheet that something comes from.</summary>
    public static Markup Citation(string? section) =>
        HtmlIf(section is not null, $" <span class='citation'>§&nbsp;{section}</span>");

    public static Markup Detail(string? text) => HtmlIf(!string.IsNullOrEmpty(text), $"<small>{text}</small>");

    /// <summary>The errata and gaps that touch something.</summary>
    public static Markup Note(string? note) => HtmlIf(note is not null, $"<p class='note'>{note}</p>");

    /// <summary>A note under a table's row. One that several rows in turn share is spelled out once.</summary>
    public static Markup NoteRow(string? note, string? noteAbove, int columns)
    {
        if (note is null)
        {
            return Empty;
        }

        var text = note == noteAbove ? "The note above applies here too." : note;
        return Html($"<tr class='noted'><td colspan='{columns}'>{Note(text)}</td></tr>");
    }

    /// <summary>The parts that are there, with a dot between them.</summary>
    public static string Dotted(params string?[] parts) =>
        string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));

    /// <summary>A key of the spec file as a label: <c>Active width</c> for <c>active-width</c>.</summary>
    public static string LabelOfKey(string key) =>
        key.Length == 0 ? key : char.ToUpperInvariant(key[0]) + key[1..].Replace('-', ' ');
}
