namespace PanelSdk.Specs;

/// <summary>Checks that each erratum points at something, and explains what it says it does.</summary>
internal static class ErratumChecks
{
    private static readonly string[] BoundSuffixes = [".min", ".typ", ".max"];

    public static void Check(IEnumerable<NoteEntry> errata, ReadContext context)
    {
        foreach (var erratum in errata)
        {
            var rowPath = WithoutBound(erratum.Path);
            if (context.Places.Find(rowPath) is null)
            {
                // Only the first is reported, since its hint compares the path with every other in the file.
                ReportUnknownPath(erratum.At, rowPath, context);
                return;
            }

            if (erratum.Explains is not null && !erratum.HasExplained)
            {
                erratum.At.Report(
                    SpecFault.Erratum,
                    "The check that this erratum explains finds nothing here. Correct 'at', or remove 'explains'."
                );
            }
        }
    }

    /// <summary>An erratum may name a bound that its row does not spell out.</summary>
    private static string WithoutBound(string path)
    {
        var suffix = Array.Find(BoundSuffixes, suffix => path.EndsWith(suffix, StringComparison.Ordinal));
        return suffix is null ? path : path.Substring(0, path.Length - suffix.Length);
    }

    private static void ReportUnknownPath(Field at, string rowPath, ReadContext context)
    {
        var typed = UserText.Quote(at.Text() ?? "");
        var hint = Lookup.DidYouMean(rowPath, context.Places.Paths);
        at.Report(
            SpecFault.Erratum,
            $"The file has nothing at {typed}. Give the keys that lead to the value, with dots between them.{hint}"
        );
    }
}
