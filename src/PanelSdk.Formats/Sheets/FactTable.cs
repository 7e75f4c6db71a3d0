using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>Facts that are text rather than limits, one a row.</summary>
internal static class FactTable
{
    private const int ColumnCount = 2;

    public static Markup Render(IReadOnlyList<PanelFact> facts) =>
        HtmlIf(facts.Count > 0, $"<table class='facts'>{facts.Select(Row)}</table>");

    private static Markup Row(PanelFact fact)
    {
        var note = NoteRow(fact.Note, noteAbove: null, ColumnCount);
        return Html($"<tbody><tr><th scope='row'>{fact.Key}</th><td>{fact.Text}</td></tr>{note}</tbody>");
    }
}
