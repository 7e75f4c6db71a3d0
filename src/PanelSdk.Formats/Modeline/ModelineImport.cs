using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads the modelines of an xorg.conf, a script, a log, or the output of cvt or gtf.</summary>
internal static partial class ModelineImport
{
    private const int MostModelines = 256;
    private const string Form =
        "Write a name, the clock in MHz and eight whole numbers: Modeline \"1920x1080\" 148.5 1920 2008 2052 2200 1080 1084 1089 1125.";

    public static bool Recognizes(InputFile file) => Find(file).Any();

    public static PanelDraft Read(InputFile file)
    {
        var all = Find(file)
            .DistinctBy(line => (line.Name, string.Join(' ', line.Words)))
            .Take(MostModelines + 1)
            .ToList();
        if (all.Count > MostModelines)
        {
            throw file.Error(
                all[^1].Number,
                $"The file has more than the limit of {MostModelines} modelines. Copy the ones you want into a file of their own."
            );
        }

        var chosen = all.FindAll(line => file.Node is null || Lookup.Same(line.Name ?? "", file.Node));
        if (chosen.Count == 0)
        {
            throw file.Error(
                null,
                $"No modeline is named {UserText.Quote(file.Node!)}. Give one of: {string.Join(", ", all.Select(line => line.Name).OfType<string>().Distinct().Take(20).Select(UserText.Quote))}."
            );
        }

        var panel = new PanelDraft();
        foreach (var line in chosen)
        {
            var timing = ReadTiming(file, line);
            if (ScanFlag().Match(string.Join(' ', line.Words.Skip(9))) is { Success: true } flag)
            {
                var reason =
                    $"has the flag {UserText.Quote(flag.Value)}, and a spec holds only progressive timings that show each line once";
                panel.Notes.Add(
                    line != chosen[^1] || panel.Timings.Count > 0
                        ? $"The modeline on line {line.Number} is left out: it {reason}."
                        : throw file.Error(
                            line.Number,
                            $"The modeline {reason}. Give the timing that the panel itself receives."
                        )
                );
                continue;
            }

            panel.Timings.Add(timing);
        }

        var unread = UnreadKeyword()
            .Matches(file.Text)
            .Select(match => match.Groups[1].Value)
            .Concat(
                chosen
                    .SelectMany(line => line.Words.Skip(9))
                    .Where(word => word[0] is '+' or '-' || char.IsLetter(word[0]))
            );
        if (
            string.Join(", ", unread.Distinct(StringComparer.OrdinalIgnoreCase).Take(20).Select(UserText.Quote)) is
            { Length: > 0 } list
        )
        {
            panel.Notes.Add($"Not read: {list}.");
        }

        return panel;
    }

    private static IEnumerable<Modeline> Find(InputFile file)
    {
        var lines = file.Text.Split('\n');
        for (var index = 0; index < lines.Length; index++)
        {
            var first = index;
            while (index + 1 < lines.Length && lines[index].AsSpan().TrimEnd().EndsWith("\\"))
            {
                index++;
            }

            // Web pages and word processors change quotes, dashes and spaces.
            var joined = string.Join(' ', lines[first..(index + 1)].Select(line => line.TrimEnd().TrimEnd('\\')));
            var text = PastedText.PlainDashes(
                string.Concat(
                    joined
                        .Where(letter => !PastedText.IsInvisible(letter) && letter != '\u001A')
                        .Select(letter => letter is '“' or '”' or '„' ? '"' : letter)
                )
            );
            if (Start().Match(text) is { Success: true } start)
            {
                var words = text[start.Length..]
                    .Split(['#', '(', ';', '&'])[0]
                    .Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
                var name = start.Groups["name"].Value.Trim();
                yield return new(first + 1, name.Length > 0 ? name : null, words);
            }
        }
    }

    private static StatedTiming ReadTiming(InputFile file, Modeline line)
    {
        Exception Fault(string reason) => file.Error(line.Number, reason);
        if (line.Words.Length < 9 || (line.Words.Length > 9 && char.IsAsciiDigit(line.Words[9][0])))
        {
            throw Fault($"The modeline has too {(line.Words.Length < 9 ? "few" : "many")} numbers. {Form}");
        }

        var clock = line.Words[0];
        if (clock is [_, ',', _, _, _])
        {
            throw Fault(
                $"The clock {UserText.Quote(clock)} is ambiguous. Write it with a decimal point or without the comma."
            );
        }

        if (
            !decimal.TryParse(
                clock.Replace(',', '.'),
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var megahertz
            )
            || megahertz is <= 0 or > 20_000
            || megahertz * 1e6m % 1 != 0
        )
        {
            throw Fault(
                $"{UserText.Quote(clock)} is not a clock in MHz, above 0 and at most 20000, with up to six decimals. {Form}"
            );
        }

        StatedAxis Axis(int at, string name)
        {
            var edges = Array.ConvertAll(line.Words[at..(at + 4)], word =>
                ushort.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var edge) && edge > 0
                    ? (int)edge
                    : throw Fault($"{UserText.Quote(word)} is not a whole number from 1 to 65535. {Form}")
            );
            return edges.Order().SequenceEqual(edges)
                ? new(
                    edges[0],
                    null,
                    StatedRange.Only(edges[1] - edges[0]),
                    StatedRange.Only(edges[2] - edges[1]),
                    StatedRange.Only(edges[3] - edges[2])
                )
                : throw Fault(
                    $"The {name} numbers {string.Join(' ', edges)} do not rise. Give the active size, the start of sync, the end of sync and the total."
                );
        }

        return new(
            line.Name,
            line.Number,
            StatedRange.Only(Numbers.Trim(megahertz * 1e6m)),
            Axis(1, "horizontal"),
            Axis(5, "vertical")
        );
    }

    // The keyword and a name, or a quoted name alone before numbers. A log has the rate after the name.
    [GeneratedRegex(
        """
            ^(?:[^#]*?(?:\bmodeline|-newmode)\s+(?:(?:"(?<name>[^"]*)"|'(?<name>[^']*)')(?:x[0-9.]+)?|(?<name>(?>[^\s"']+))(?<![\s][0-9.,]+)(?=\s+[0-9])|(?=[0-9]))
            |\s*"(?<name>[^"]*)"(?=\s+[0-9.,]+(?:\s+[0-9]+){8}))
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Start();

    [GeneratedRegex(@"\b(?:interlaced?|doublescan|dblscan|vscan (?![01]\b)[0-9]+)", RegexOptions.IgnoreCase)]
    private static partial Regex ScanFlag();

    [GeneratedRegex(
        @"^[ \t]*(HorizSync|VertRefresh|DisplaySize|DotClock|HTimings|VTimings)\b",
        RegexOptions.IgnoreCase | RegexOptions.Multiline
    )]
    private static partial Regex UnreadKeyword();

    private sealed record Modeline(int Number, string? Name, string[] Words);
}
