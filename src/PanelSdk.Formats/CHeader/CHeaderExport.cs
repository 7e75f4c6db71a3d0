using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>A C header of macros: pins, limits, the timing, and each mode's checks.</summary>
internal sealed partial class CHeaderExport(ExportRequest request, string prefix)
{
    private readonly HashSet<string> _names = [];
    private readonly List<string> _lines = [];

    public static byte[] Write(ExportRequest request)
    {
        var model = CText.Words(request.Panel.Model, '_').ToUpperInvariant();
        return CText.File(
            request,
            new CHeaderExport(
                request,
                model.Length > 0 && char.IsAsciiLetter(model[0]) ? model : $"PANEL_{model}".TrimEnd('_')
            ).Lines()
        );
    }

    private static string Number(decimal value) => value < 0 ? $"({Numbers.Text(value)})" : Numbers.Text(value);

    private static string Snake(string pascal) => WordStart().Replace(pascal, "_");

    [GeneratedRegex("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")]
    private static partial Regex WordStart();

    private List<string> Lines()
    {
        var (panel, guard, check) = (request.Panel, Claim("PANEL_H", ""), Claim("STATIC_ASSERT", ""));
        _lines.AddRange([$"#ifndef {guard}", $"#define {guard}", ""]);
        _lines.AddRange([
            "#ifdef __cplusplus",
            $"#define {check} static_assert",
            "#else",
            $"#define {check} _Static_assert",
            "#endif",
            "",
        ]);
        Define("MODEL", CText.Quoted(panel.Model));
        (string Name, int? Value)[] link =
        [
            ("BITS_PER_COLOR", panel.Link.BitsPerColor),
            ("LANES", panel.Link.Lanes),
            ("AREAS", panel.Link.Areas),
            ("BYTE_MODE", panel.Link.ByteMode),
        ];
        foreach (var (name, value) in link.Where(setting => setting.Value is not null))
        {
            Define($"LINK_{name}", Number(value!.Value));
        }

        if (request.Timing is { } timing)
        {
            Timing(timing);
        }

        foreach (var mode in panel.Modes)
        {
            Mode(mode, check);
        }

        foreach (var connector in panel.Connectors)
        {
            Heading($"Pins of {connector.Name}{LimitText.Citation(connector.Section)}");
            foreach (var pin in connector.Pins)
            {
                Define(
                    $"{connector.Name}_{pin.Name}",
                    Number(pin.Number),
                    pin.Description is { } meaning ? $"{pin.PrintedName}: {meaning}" : pin.PrintedName
                );
            }
        }

        Limits("Power", panel.Power.Delays, panel.Power.Rules);
        foreach (var table in panel.Tables)
        {
            Limits(table.Kind.ToString(), table.Limits, []);
        }

        return [.. _lines, "", "#endif"];
    }

    private void Timing(PanelTiming timing)
    {
        var blanking = request.BlankingOf(timing);
        Heading("The timing");
        Define("TIMING_MODE", CText.Quoted(timing.Mode.Name));
        (string Name, double Value)[] values =
        [
            ("FRAME_RATE_HZ", timing.FrameRateHz),
            ("CLOCK_HZ", timing.ClockHz),
            ("PIXEL_CLOCK_HZ", timing.PixelClockHz),
            ("H_TOTAL_CLOCKS", timing.HTotalClocks),
            ("H_TOTAL_PIXELS", timing.HTotalPixels),
            ("H_ACTIVE_PIXELS", timing.Mode.HActivePixels),
            ("H_FRONT_PORCH_PIXELS", blanking.HPixels.Front),
            ("H_SYNC_PIXELS", blanking.HPixels.Sync),
            ("H_BACK_PORCH_PIXELS", blanking.HPixels.Back),
            ("V_TOTAL_LINES", timing.VTotalLines),
            ("V_ACTIVE_LINES", timing.Mode.VActiveLines),
            ("V_FRONT_PORCH_LINES", blanking.VLines.Front),
            ("V_SYNC_LINES", blanking.VLines.Sync),
            ("V_BACK_PORCH_LINES", blanking.VLines.Back),
        ];
        foreach (var (name, value) in values)
        {
            Define($"TIMING_{name}", Numbers.Text(value));
        }
    }

    private void Mode(ModeSpec mode, string staticAssert)
    {
        Heading($"Mode {mode.Name}{LimitText.Citation(mode.Section)}");
        Define($"{mode.Name}_H_ACTIVE_PIXELS", Number(mode.HActivePixels));
        Define($"{mode.Name}_V_ACTIVE_LINES", Number(mode.VActiveLines));
        Define($"{mode.Name}_PIXELS_PER_CLOCK", Number(mode.PixelsPerClock));
        foreach (var limit in mode.Limits)
        {
            Limit(mode.Name, limit);
        }

        foreach (var (kind, meaning, parameters, conditions) in CTimingChecks.Of(mode))
        {
            var name = Claim($"{mode.Name}_{kind}", "_IS_LEGAL", "_ASSERT");
            _lines.AddRange(["", CText.Comment(meaning), $"#define {name}_IS_LEGAL({parameters}) ( \\"]);
            _lines.AddRange(
                conditions.Select(
                    (condition, index) => $"    {condition}{(index + 1 < conditions.Count ? " && \\" : ")")}"
                )
            );
            _lines.Add($"#define {name}_ASSERT({parameters}) \\");
            _lines.Add(
                $"    {staticAssert}({name}_IS_LEGAL({parameters}), {CText.Quoted($"{mode} does not allow this timing; panel check says why")})"
            );
        }
    }

    private void Limits(string group, ValueList<Limit> limits, IEnumerable<LimitRule> rules)
    {
        if (limits.Count == 0)
        {
            return;
        }

        Heading(Snake(group).Replace('_', ' '));
        _lines.AddRange(rules.Select(rule => CText.Comment($"Also required: {rule.Text}")));
        foreach (var limit in limits)
        {
            Limit(Snake(group), limit);
        }
    }

    private void Limit(string group, Limit limit)
    {
        (string Suffix, decimal? Value)[] bounds =
        [
            (limit.MinIsExclusive ? "_ABOVE" : "_MIN", limit.Min),
            ("_TYP", limit.Typ),
            (limit.MaxIsExclusive ? "_BELOW" : "_MAX", limit.Max),
            ("_FORBIDDEN_ABOVE", limit.Forbidden?.Above),
            ("_FORBIDDEN_BELOW", limit.Forbidden?.Below),
        ];
        var name = Claim($"{group}_{Snake(limit.Name)}", [.. bounds.Select(bound => bound.Suffix)]);
        string?[] about =
        [
            (limit.Description ?? limit.Key) + LimitText.Citation(limit.Section),
            limit.Condition,
            limit.Note,
        ];
        _lines.Add(CText.Comment(string.Join(". ", about.OfType<string>())));
        _lines.AddRange(
            bounds
                .Where(bound => bound.Value is not null)
                .Select(bound => $"#define {name}{bound.Suffix} {Number(bound.Value!.Value)}")
        );
    }

    private void Heading(string text) => _lines.AddRange(["", CText.Comment($"---- {text} ----")]);

    private void Define(string name, string value, string? comment = null) =>
        _lines.Add($"#define {Claim(name, "")} {value}{(comment is null ? "" : " " + CText.Comment(comment))}");

    /// <summary>A name that is free with each of the suffixes. Names that differ only in case or outside ASCII would meet.</summary>
    private string Claim(string wanted, params string[] suffixes)
    {
        var plain = $"{prefix}_{CText.Words(wanted, '_').ToUpperInvariant()}";
        var name = plain;
        for (var count = 2; suffixes.Any(suffix => _names.Contains(name + suffix)); count++)
        {
            name = $"{plain}_{Numbers.Text(count)}";
        }

        if (name != plain)
        {
            request.Notes.Add($"{plain} is taken, so {wanted} is {name}.");
        }

        _names.UnionWith(suffixes.Select(suffix => name + suffix));
        return name;
    }
}
