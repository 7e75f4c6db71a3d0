using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads the modelines of an xorg.conf, a script, a log, or the output of cvt or gtf.</summary>
internal static partial class ModelineImport
{
    private const int MostModelines = 256;
    private const int MostListed = 20;

    public static bool Recognizes(InputFile file) => Modeline.FindAll(file.Text).Any();

    public static PanelDraft Read(InputFile file)
    {
        var modelines = Choose(file, FindDistinct(file));
        var draft = new PanelDraft();
        InputFileException? firstFault = null;
        foreach (var modeline in modelines)
        {
            try
            {
                draft.Timings.Add(new ModelineTiming(file, modeline).Read(draft.Notes));
            }
            catch (InputFileException fault)
            {
                firstFault ??= fault;
                draft.Notes.Add($"The modeline on line {modeline.Line} is left out. {fault.Reason}");
            }
        }

        if (draft.Timings.Count == 0 && firstFault is not null)
        {
            throw firstFault;
        }

        var unread = UnreadWords(file, modelines);
        if (unread.Count > 0)
        {
            draft.Notes.Add($"Not read: {QuotedList(unread)}.");
        }

        return draft;
    }

    private static List<Modeline> FindDistinct(InputFile file)
    {
        var distinct = Modeline.FindAll(file.Text).DistinctBy(found => (found.Name, string.Join(' ', found.Words)));
        var modelines = distinct.Take(MostModelines + 1).ToList();
        if (modelines.Count > MostModelines)
        {
            throw file.Error(
                modelines[^1].Line,
                $"The file has more than the limit of {MostModelines} modelines. "
                    + "Copy the ones you want into a file of their own."
            );
        }

        return modelines;
    }

    private static List<Modeline> Choose(InputFile file, List<Modeline> modelines)
    {
        if (file.Node is not { } wanted)
        {
            return modelines;
        }

        var chosen = modelines.FindAll(modeline => Lookup.Same(modeline.Name ?? "", wanted));
        if (chosen.Count == 0)
        {
            var names = modelines.Select(modeline => modeline.Name).OfType<string>().Distinct();
            throw file.Error(
                line: null,
                $"No modeline is named {UserText.Quote(wanted)}. Give one of: {QuotedList(names)}."
            );
        }

        return chosen;
    }

    private static List<string> UnreadWords(InputFile file, List<Modeline> modelines)
    {
        var keywords = UnreadKeyword().Matches(file.Text).Select(match => match.Groups[1].Value);
        var flags = modelines
            .SelectMany(modeline => modeline.Flags)
            .Where(flag => IsFlagName(flag) && !ModelineTiming.IsPolarity(flag));
        return [.. keywords.Concat(flags).Distinct(StringComparer.OrdinalIgnoreCase)];
    }

    private static bool IsFlagName(string word) => word[0] is '+' or '-' || char.IsLetter(word[0]);

    private static string QuotedList(IEnumerable<string> words) =>
        string.Join(", ", words.Take(MostListed).Select(UserText.Quote));

    [GeneratedRegex(
        @"^[ \t]*(HorizSync|VertRefresh|DisplaySize|DotClock|HTimings|VTimings)\b",
        RegexOptions.IgnoreCase | RegexOptions.Multiline
    )]
    private static partial Regex UnreadKeyword();
}
