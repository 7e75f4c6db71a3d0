using System.Text.RegularExpressions;

namespace PanelSdk;

/// <summary>Splits a label's text into model, revision and serial, and finds the serial's layout.</summary>
internal static class LabelDecoder
{
    private const int LongestText = 200;

    private static readonly Regex Revision = new(
        @"(?<![A-Z0-9])REV(?:ISION)?(?:[.:] *| +|(?=[A-Z][0-9](?: |$)))([A-Z0-9]{1,3})(?![A-Z0-9])"
    );

    public static LabelResult Decode(string typed, PanelSpec? panel, DateTime lastDay)
    {
        if (typed.Length > LongestText)
        {
            return LabelResult.Refused($"A label has at most {Numbers.Text(LongestText)} characters.");
        }

        var text = PlainCapitals(typed);
        panel ??= PanelCatalog.All.FirstOrDefault(known => ModelPattern(known).IsMatch(text));
        var withoutModel = panel is null ? text : WithoutModel(text, panel);
        var revisionMatch = Revision.Match(withoutModel);
        var revision = revisionMatch.Success ? revisionMatch.Groups[1].Value : null;
        var serial = SerialIn(withoutModel);
        if (!serial.All(IsCapitalOrDigit))
        {
            return LabelResult.Refused(NoSerial(serial, panel));
        }

        var candidates = panel is null ? PanelCatalog.All : [panel];
        var layouts = candidates.SelectMany(known => known.Labels).SelectMany(SerialLayout.AllOf).ToList();
        var fitting = layouts
            .Where(layout => layout.Letters.Length == serial.Length)
            .OrderBy(layout => layout.IsAlternative)
            .ThenBy(layout => layout.Label.FirstYear)
            .ToList();
        if (fitting.Count == 0)
        {
            return LabelResult.Refused(NoLayout(serial, panel, layouts));
        }

        if (panel is null)
        {
            return ReadWithoutModel(serial, fitting, revision, lastDay);
        }

        var likeliest = fitting[0];
        List<SerialLayout> distinct = [likeliest, .. fitting.Where(layout => !layout.ReadsLike(likeliest))];
        return FirstThatReads(
            distinct.ConvertAll(layout => new SerialReader(serial, layout).Read(panel.Model, revision, lastDay))
        );
    }

    /// <summary>Reads by the commonest layout, provided that all of them agree on the date and the number.</summary>
    private static LabelResult ReadWithoutModel(
        string serial,
        List<SerialLayout> fitting,
        string? revision,
        DateTime lastDay
    )
    {
        var commonest = fitting.OrderByDescending(layout => fitting.Count(layout.ReadsLike)).First();
        if (!fitting.TrueForAll(commonest.GivesSameDateAndNumber))
        {
            return LabelResult.Refused(
                $"A serial of {Numbers.Text(serial.Length)} characters has more than one layout. Give the model too."
            );
        }

        return new SerialReader(serial, commonest).Read(model: null, revision, lastDay);
    }

    /// <summary>The likeliest reading, which names the others. Without any, the likeliest layout's error.</summary>
    private static LabelResult FirstThatReads(List<LabelResult> results)
    {
        var labels = results.Select(result => result.Label).OfType<SerialLabel>().ToList();
        return labels.Count == 0
            ? results[0]
            : LabelResult.Decoded(labels.Aggregate((first, other) => first.Or(other)));
    }

    private static string PlainCapitals(string typed)
    {
        var visible = PastedText.PlainDashes(typed).Where(letter => !PastedText.IsInvisible(letter));
        var capitals = visible.Select(letter => char.IsWhiteSpace(letter) ? ' ' : char.ToUpperInvariant(letter));
        return new string([.. capitals]);
    }

    private static string SerialIn(string text) => Revision.Replace(text, "", count: 1).Replace(" ", "");

    /// <summary>A short model's name can be a part of its serial, and then stays.</summary>
    private static string WithoutModel(string text, PanelSpec panel)
    {
        bool IsWholeSerial(string serial) =>
            serial.All(IsCapitalOrDigit)
            && panel.Labels.SelectMany(SerialLayout.AllOf).Any(layout => layout.Letters.Length == serial.Length);

        var model = ModelPattern(panel);
        var rest = model.Replace(text, " ", count: 1);
        var standsApart = Regex.IsMatch(text, $"(?<![A-Z0-9]){model}(?![A-Z0-9])");
        var isPartOfSerial = !standsApart && IsWholeSerial(SerialIn(text)) && !IsWholeSerial(SerialIn(rest));
        return isPartOfSerial ? text : rest;
    }

    /// <summary>A label may print a space beside the model's hyphen.</summary>
    private static Regex ModelPattern(PanelSpec panel)
    {
        var parts = panel.Model.ToUpperInvariant().Split('-', '_');
        return new(string.Join(" *[-_]? *", parts.Select(Regex.Escape)));
    }

    private static bool IsCapitalOrDigit(char letter) => letter is (>= 'A' and <= 'Z') or (>= '0' and <= '9');

    private static string NoSerial(string serial, PanelSpec? panel)
    {
        var model = panel is null ? "a built-in one: give its spec" : panel.Model;
        return $"'{serial}' is no serial, which has only letters and digits. "
            + $"If the text starts with a model, it is not {model}.";
    }

    private static string NoLayout(string serial, PanelSpec? panel, List<SerialLayout> layouts)
    {
        var gaps = panel is null ? "" : GapsInLabels(panel);
        if (layouts.Count == 0)
        {
            return $"The spec of {panel?.Model} gives no layout for a label.{gaps}";
        }

        var lengths = layouts.Select(layout => layout.Letters.Length).Distinct();
        var allowed = string.Join(" or ", lengths.Select(Numbers.Text));
        var model = panel?.Model ?? "a built-in panel";
        return $"The serial '{serial}' has {Numbers.Text(serial.Length)} characters, and one of {model} has {allowed}.{gaps}";
    }

    private static string GapsInLabels(PanelSpec panel)
    {
        var gaps = panel.Gaps.Where(gap => gap.At.Any(IsUnderLabels));
        return string.Concat(gaps.Select(gap => " " + gap));
    }

    private static bool IsUnderLabels(string path) => path.StartsWith("labels", StringComparison.OrdinalIgnoreCase);
}
