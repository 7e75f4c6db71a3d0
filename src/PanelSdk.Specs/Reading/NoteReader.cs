namespace PanelSdk.Specs;

/// <summary>Reads the errata and the gaps, and enters them in the file's <see cref="NoteBook"/>.</summary>
internal static class NoteReader
{
    public static readonly string[] ErratumKeys = ["at", "printed", "used", "reason", "section", "explains"];
    public static readonly string[] GapKeys = ["at", "missing", "section"];

    public static readonly WordTable<ExplainedCheck> Checks = new()
    {
        { "blank-sum", ExplainedCheck.BlankSum },
        { "typical-timing", ExplainedCheck.TypicalTiming },
        { "pixel-totals", ExplainedCheck.PixelTotals },
        { "unreachable-rate", ExplainedCheck.UnreachableRate },
        { "half-pair", ExplainedCheck.HalfPair },
        { "bus-width", ExplainedCheck.BusWidth },
    };

    public static Erratum ReadErratum(Field field)
    {
        var keys = field.Keys(ErratumKeys);
        var paths = keys.Required("at", example: "modes.Fhd60.v-total.min")?.Items() ?? [];
        var erratum = new Erratum(
            At: TextsOf(paths),
            Printed: keys.Required("printed", example: "2008")?.Text() ?? "",
            Used: keys.Required("used", example: "2208")?.Text() ?? "",
            Reason: keys.Required("reason", example: "Below the active lines.")?.Text() ?? "",
            Section: keys.Text("section")
        );
        var explains = keys["explains"]?.Choice(Checks);
        Enter(paths, erratum.ToString(), isErratum: true, explains);
        return erratum;
    }

    public static Gap ReadGap(Field field)
    {
        var keys = field.Keys(GapKeys);
        var paths = keys.Items("at");
        var gap = new Gap(
            At: TextsOf(paths),
            Missing: keys.Required("missing", example: "The sequence figure.")?.Text() ?? "",
            Section: keys.Text("section")
        );
        Enter(paths, gap.ToString(), isErratum: false, explains: null);
        return gap;
    }

    private static ValueList<string> TextsOf(IEnumerable<Field> paths) =>
        paths.Select(path => path.Text()).OfType<string>().ToValueList();

    private static void Enter(IEnumerable<Field> paths, string text, bool isErratum, ExplainedCheck? explains)
    {
        foreach (var at in paths)
        {
            if (at.Text() is not { } path)
            {
                continue;
            }

            if (at.Context.Spend("paths in errata and gaps", amount: 1, FileLimits.NotePaths, at.Position))
            {
                var foldedPath = Lookup.Fold(PastedText.PlainDashes(path));
                at.Context.Notes.Add(new NoteEntry(at, foldedPath, text, isErratum, explains));
            }
        }
    }
}
