using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Datasheets;

/// <summary>Something that a sheet says once, and the line that says it.</summary>
internal sealed record Fact<T>(T Value, SheetLine Line);

/// <summary>Finds what a sheet says about the panel as a whole. Each is null unless the sheet leaves no doubt.</summary>
internal sealed partial class SheetFacts
{
    // The cover and the general description.
    private const int CoverLines = 60;

    private readonly Sheet _sheet;

    public SheetFacts(Sheet sheet)
    {
        _sheet = sheet;
        Resolution = Labelled("resolution", ResolutionIn);
        ActiveArea = Labelled("active-area", ActiveAreaIn);
    }

    public Fact<(int Width, int Height)>? Resolution { get; }

    /// <summary>In millimetres, as printed.</summary>
    public Fact<(string Width, string Height)>? ActiveArea { get; }

    /// <summary>Whether the pins or the text speak of two LVDS channels.</summary>
    public bool MentionsTwoChannels =>
        _sheet.Lines.Exists(line =>
            line.Spaced.Contains("lvds", StringComparison.Ordinal)
            && Vocabulary.Of("facts.two-channels").AreInSpaced(line.Spaced)
        );

    public Fact<string>? Model()
    {
        var cover = _sheet
            .Lines.Take(CoverLines)
            .Where(line => !Vocabulary.Of("facts.customer").AreInSpaced(line.Spaced))
            .ToList();
        foreach (var label in Vocabulary.Of("facts.model").All)
        {
            if (After(label, cover) is { } model && IsLikeModel(model.Value))
            {
                var suffix = Vocabulary
                    .Of("facts.suffix")
                    .All.Select(word => After(word, cover))
                    .FirstOrDefault(found => found is not null);
                return suffix is null ? model : model with { Value = $"{model.Value}-{suffix.Value}" };
            }
        }

        var introduced = _sheet.Lines.Select(line => new Fact<string>(
            Introduction().Match(line.Text).Groups[1].Value,
            line
        ));
        return introduced.FirstOrDefault(fact => IsLikeModel(fact.Value));
    }

    /// <summary>The company on the cover, if it names just one, or else the owner of the copyright.</summary>
    public Fact<string>? Vendor()
    {
        var companies = _sheet
            .Lines.Take(CoverLines)
            .Where(line => !line.Place.IsPage || line.Place.Number == 1)
            .Where(line =>
                Vocabulary.Of("facts.company").AreInSpaced(line.Spaced)
                && !Vocabulary.Of("facts.customer").AreInSpaced(line.Spaced)
            )
            .Select(line => new Fact<string>(Company().Match(line.Text).Groups[1].Value, line))
            .Where(fact => fact.Value.Length > 0)
            .DistinctBy(fact => Phrases.Joined(fact.Value));
        var owners = Vocabulary
            .Of("facts.owner")
            .All.SelectMany(label =>
                _sheet
                    .Lines.Where(line => line.Spaced.Contains(label, StringComparison.Ordinal))
                    .Select(line => new Fact<string>(
                        Regex.Match(line.Text, label + @" ([A-Za-z ]+)\.").Groups[1].Value,
                        line
                    ))
            );
        return companies.ToList() is [var only] ? only : owners.FirstOrDefault(owner => owner.Value.Length > 0);
    }

    /// <summary>The kinds of link that the largest connector's pins speak of or, failing that, the text beside "interface".</summary>
    public Fact<List<string>>? Interfaces()
    {
        var kinds = Vocabulary.Under("interfaces");
        var stated = _sheet
            .Lines.Where(line =>
                line.Section.Kind is SectionKind.Unknown or SectionKind.Mechanical
                && Vocabulary.Of("facts.interface").AreInSpaced(line.Spaced)
            )
            .Select(line => new Fact<List<string>>(
                [.. kinds.Where(kind => kind.Words.AreInSpaced(line.Spaced)).Select(kind => kind.Key)],
                line
            ))
            .FirstOrDefault(fact => fact.Value.Count > 0 && !fact.Line.Text.Contains("....", StringComparison.Ordinal));
        if (stated is { Value.Count: > 1 } && !stated.Value.SequenceEqual(["lvds", "rgb"]))
        {
            return stated;
        }

        // Red data on an LVDS pair is still LVDS, so the first kind that enough pins name decides.
        var rows = _sheet.PinTables.SelectMany(table => table.Rows).ToList();
        foreach (var (key, words) in kinds.Where(kind => kind.Key is not ("spi" or "other")))
        {
            var naming = rows.FindAll(row =>
                words.AreIn($"{row.Name} {row.Description}") || (key == "rgb" && ColourPin().IsMatch(row.Name))
            );
            if (
                naming.Sum(row => row.Numbers.Count) >= (key == "rgb" ? 12 : 3)
                && (stated is null || stated.Value.Contains(key))
            )
            {
                return new([key], new(naming[0].Printed, naming[0].Place, _sheet.Section, IsInTable: true));
            }
        }

        return stated;
    }

    private static bool IsLikeModel(string text) =>
        text.Length is >= 6 and <= 40 && text.Count(char.IsAsciiDigit) >= 2 && char.IsAsciiLetter(text[0]);

    private static Fact<string>? After(string label, List<SheetLine> lines)
    {
        // The shortest label, "No.", also ends "Spec No." and "Doc No.", so it must start its line.
        var start = label.Contains(' ', StringComparison.Ordinal) || label.Length > 2 ? @"\b" : @"^\W*";
        var pattern =
            start
            + string.Join(@"\W{0,2}", label.Split(' '))
            + @"\b[^A-Za-z0-9]{1,12}([A-Z0-9][A-Za-z0-9]*(?:[-_.][A-Za-z0-9#]+)*)";
        var found = lines.Select(line => new Fact<string>(
            Regex.Match(line.Text, pattern, RegexOptions.IgnoreCase).Groups[1].Value,
            line
        ));
        return found.FirstOrDefault(fact => fact.Value.Any(char.IsAsciiDigit));
    }

    private static (int, int)? ResolutionIn(string text)
    {
        var plain = Subpixels().Replace(AxisMark().Replace(text, " "), " ");
        if (WholePair().Match(plain) is not { Success: true } pair)
        {
            return null;
        }

        int Number(int group) => int.Parse(pair.Groups[group].Value, CultureInfo.InvariantCulture);
        return (Number(1), Number(2));
    }

    private static (string, string)? ActiveAreaIn(string text)
    {
        var pair = DecimalPair().Match(AxisMark().Replace(text, " "));
        return pair.Success && text.Contains("mm", StringComparison.Ordinal)
            ? (pair.Groups[1].Value, pair.Groups[2].Value)
            : null;
    }

    /// <summary>The value on a label's line or, where that has no number, on the line below or above.</summary>
    private Fact<T>? Labelled<T>(string key, Func<string, T?> read)
        where T : struct
    {
        var labels = Vocabulary.Of($"facts.{key}");
        for (var index = 0; index < _sheet.Lines.Count; index++)
        {
            var line = _sheet.Lines[index];
            if (
                line.Section.Kind == SectionKind.Ignored
                || !labels.AreInSpaced(line.Spaced)
                || line.Text.Length > 100
                || line.Spaced.Contains(" pitch ", StringComparison.Ordinal)
            )
            {
                continue;
            }

            // One digit is a footnote's mark or the row's number.
            var hasNumber = line.Text.Count(char.IsAsciiDigit) > 1;
            var neighbours = new[] { index + 1, index - 1 }.Select(_sheet.Lines.ElementAtOrDefault).OfType<SheetLine>();
            var joined = neighbours
                .Where(other => char.IsAsciiDigit(other.Text.FirstOrDefault()))
                .Select(other => other with { Text = $"{line.Text} {other.Text}" });
            foreach (var candidate in hasNumber ? [line] : joined)
            {
                if (read(candidate.Text) is { } found)
                {
                    return new(found, candidate);
                }
            }
        }

        return null;
    }

    [GeneratedRegex(@"^(?:The )?([A-Z][A-Za-z0-9-]+) is an? ")]
    private static partial Regex Introduction();

    [GeneratedRegex(@"((?:[A-Z][A-Za-z&.-]*,? ){1,6}(?i:co\.?,? ?ltd\.?|corporation|corp\.|inc\.|gmbh|limited))")]
    private static partial Regex Company();

    [GeneratedRegex(@"^(?:D?[RGB]|[RGB]D)[\[(]?[0-9]")]
    private static partial Regex ColourPin();

    [GeneratedRegex(@"\( ?(?:[HVWL]|mm) ?\)|(?<=[0-9]) ?(?:mm|[HVW]|(?i:horiz|vert)[a-z]*)\b\.?")]
    private static partial Regex AxisMark();

    [GeneratedRegex(
        @"(?:[x×*X?] ?)?(?:3 ?)?\(? ?R[., ]{0,2}G[., ]{0,2}B\.? ?\)?|\( ?[x×*X?] ?3 ?\)|[x×*X?] ?3(?![0-9])"
    )]
    private static partial Regex Subpixels();

    [GeneratedRegex(@"(?<![0-9.,(])([1-9][0-9]{1,3}) *(?:[x×*X?]|[bB]y) *([1-9][0-9]{1,3})(?![0-9]|[.,][0-9])")]
    private static partial Regex WholePair();

    [GeneratedRegex(
        @"(?<![0-9.,])([1-9][0-9]{0,3}(?:\.[0-9]+)?) *[x×*X?] *([1-9][0-9]{0,3}(?:\.[0-9]+)?)(?![0-9]|[.,][0-9])"
    )]
    private static partial Regex DecimalPair();
}
