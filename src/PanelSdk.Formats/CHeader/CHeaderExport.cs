namespace PanelSdk.Formats;

/// <summary>A C header of macros: pins, limits, the timing, and each mode's checks.</summary>
internal sealed class CHeaderExport(ExportRequest request)
{
    private readonly PanelSpec _panel = request.Panel;
    private readonly CMacroNames _names = new(request.Panel.Model, request.Notes);
    private readonly List<string> _lines = [];

    public static byte[] Write(ExportRequest request)
    {
        var header = new CHeaderExport(request);
        header.WriteHeader();
        return CText.File(request, header._lines);
    }

    private void WriteHeader()
    {
        var guard = _names.Claim("PANEL_H");
        var staticAssert = _names.Claim("STATIC_ASSERT");
        _lines.Add(
            $"""
            #ifndef {guard}
            #define {guard}

            #ifdef __cplusplus
            #define {staticAssert} static_assert
            #else
            #define {staticAssert} _Static_assert
            #endif

            """
        );
        Define("MODEL", CText.Quoted(_panel.Model));
        WriteLink(_panel.Link);
        if (request.Timing is { } timing)
        {
            WriteTiming(timing);
        }

        foreach (var mode in _panel.Modes)
        {
            WriteMode(mode, staticAssert);
        }

        foreach (var connector in _panel.Connectors)
        {
            WritePins(connector);
        }

        WriteLimits("Power", _panel.Power.Delays, _panel.Power.Rules);
        _lines.AddRange(CPowerSteps.Lines(_panel.Power, _names));
        WriteCautions(_panel.Power);
        foreach (var table in _panel.Tables)
        {
            WriteLimits(table.Kind.ToString(), table.Limits, rules: []);
        }

        _lines.AddRange(["", "#endif"]);
    }

    private void WriteLink(LinkSpec link)
    {
        DefineIfKnown("LINK_BITS_PER_COLOR", link.BitsPerColor);
        DefineIfKnown("LINK_BITS_PER_PIXEL", link.BitsPerPixel);
        DefineIfKnown("LINK_LANES", link.Lanes);
        DefineIfKnown("LINK_CLOCKS_PER_PIXEL", link.ClocksPerPixel);
        if (link.LaneRateMbps is { } laneRate)
        {
            WriteLimit("LINK", laneRate);
        }

        DefineIfKnown("LINK_AREAS", link.Areas);
        DefineIfKnown("LINK_BYTE_MODE", link.ByteMode);
        WriteSignaling("LINK", link.Signaling);
    }

    private void WriteTiming(PanelTiming timing)
    {
        var blanking = request.BlankingOf(timing);
        WriteHeading("The timing");
        Define("TIMING_MODE", CText.Quoted(timing.Mode.Name));
        Define("TIMING_FRAME_RATE_HZ", Numbers.Text(timing.FrameRateHz));
        Define("TIMING_CLOCK_HZ", Numbers.Text(timing.ClockHz));
        Define("TIMING_PIXEL_CLOCK_HZ", Numbers.Text(timing.PixelClockHz));
        Define("TIMING_H_TOTAL_CLOCKS", Numbers.Text(timing.HTotalClocks));
        DefineIfKnown("TIMING_H_TOTAL_PIXELS", WholePixels.TotalOf(timing));
        Define("TIMING_H_ACTIVE_PIXELS", Numbers.Text(timing.Mode.HActivePixels));
        DefineHorizontalPorches("PIXELS", blanking.HPixels);
        DefineHorizontalPorches("CLOCKS", blanking.SerialHClocks);
        Define("TIMING_V_TOTAL_LINES", Numbers.Text(timing.VTotalLines));
        Define("TIMING_V_ACTIVE_LINES", Numbers.Text(timing.Mode.VActiveLines));
        Define("TIMING_V_FRONT_PORCH_LINES", Numbers.Text(blanking.VLines.Front));
        Define("TIMING_V_SYNC_LINES", Numbers.Text(blanking.VLines.Sync));
        Define("TIMING_V_BACK_PORCH_LINES", Numbers.Text(blanking.VLines.Back));
        WriteSignaling("TIMING", request.Signaling);
    }

    private void DefineHorizontalPorches(string unit, Porches? porches)
    {
        DefineIfKnown($"TIMING_H_FRONT_PORCH_{unit}", porches?.Front);
        DefineIfKnown($"TIMING_H_SYNC_{unit}", porches?.Sync);
        DefineIfKnown($"TIMING_H_BACK_PORCH_{unit}", porches?.Back);
    }

    private void WriteMode(ModeSpec mode, string staticAssert)
    {
        WriteHeading($"Mode {mode.Name}{LimitText.Citation(mode.Section)}");
        Define($"{mode.Name}_H_ACTIVE_PIXELS", Number(mode.HActivePixels));
        Define($"{mode.Name}_V_ACTIVE_LINES", Number(mode.VActiveLines));
        Define($"{mode.Name}_PIXELS_PER_CLOCK", Number(mode.PixelsPerClock));
        WriteSignaling(mode.Name, mode.Signaling);
        foreach (var limit in mode.Limits)
        {
            WriteLimit(mode.Name, limit);
        }

        foreach (var check in CTimingChecks.Of(mode))
        {
            WriteCheck(mode, check, staticAssert);
        }
    }

    private void WriteSignaling(string group, Signaling signaling)
    {
        foreach (var (name, isSet) in CSignalingFlags.Of(signaling))
        {
            Define($"{group}_{name}", isSet ? "1" : "0");
        }
    }

    private void WriteCheck(ModeSpec mode, CTimingCheck check, string staticAssert)
    {
        var name = _names.ClaimStem($"{mode.Name}_{check.Name}", ["_IS_LEGAL", "_ASSERT"]);
        var conditions = string.Join(" && \\\n    ", check.Conditions);
        var message = CText.Quoted($"{mode} does not allow this timing; panel check says why");
        _lines.Add(
            $"""

            {CText.Comment(check.Meaning)}
            #define {name}_IS_LEGAL({check.Parameters}) ( \
                {conditions})
            #define {name}_ASSERT({check.Parameters}) \
                {staticAssert}({name}_IS_LEGAL({check.Parameters}), {message})
            """
        );
    }

    private void WritePins(Connector connector)
    {
        WriteHeading($"Pins of {connector.Name}{LimitText.Citation(connector.Section)}");

        // Aliases are claimed first, so that a bus's own names never displace a macro of release 1.0.0.
        var firstNames = connector
            .Pins.Select(pin => _names.Claim($"{connector.Name}_{pin.Alias ?? pin.Name}"))
            .ToList();
        List<string> aliases = [];
        foreach (var (pin, firstName) in connector.Pins.Zip(firstNames))
        {
            var name = pin.Alias is null ? firstName : _names.Claim($"{connector.Name}_{pin.Name}");
            var printed = pin.Designator is null ? pin.PrintedName : $"Pin {pin.Designator}, {pin.PrintedName}";
            var meaning = pin.Description is null ? printed : $"{printed}: {pin.Description}";
            var circuit = pin.Circuit is null ? "" : $"; circuit: {pin.Circuit}";
            _lines.Add($"#define {name} {Number(pin.Number)} {CText.Comment(meaning + circuit)}");
            if (pin.Alias is not null)
            {
                aliases.Add($"#define {firstName} {name}");
            }
        }

        _lines.AddRange(aliases);
    }

    private void WriteCautions(PowerSpec power)
    {
        var caveats = power.Sequences.SelectMany(sequence => sequence.Caveats());
        var sentences = caveats.Concat(power.CautionSentences()).ToList();
        if (sentences.Count > 0)
        {
            WriteHeading("Power cautions");
            _lines.AddRange(sentences.Select(sentence => CText.Comment(sentence)));
        }
    }

    private void WriteLimits(string group, ValueList<Limit> limits, IEnumerable<LimitRule> rules)
    {
        if (limits.Count == 0)
        {
            return;
        }

        var groupWords = CMacroNames.SeparateWords(group);
        WriteHeading(groupWords.Replace('_', ' '));
        foreach (var rule in rules)
        {
            _lines.Add(CText.Comment($"Also required: {rule.Text}"));
        }

        foreach (var limit in limits)
        {
            WriteLimit(groupWords, limit);
        }
    }

    private void WriteLimit(string group, Limit limit)
    {
        Bound[] bounds =
        [
            new(limit.MinIsExclusive ? "_ABOVE" : "_MIN", limit.Min),
            new("_TYP", limit.Typ),
            new(limit.MaxIsExclusive ? "_BELOW" : "_MAX", limit.Max),
            new("_FORBIDDEN_ABOVE", limit.Forbidden?.Above),
            new("_FORBIDDEN_BELOW", limit.Forbidden?.Below),
        ];
        var suffixes = Array.ConvertAll(bounds, bound => bound.Suffix);
        var name = _names.ClaimStem($"{group}_{CMacroNames.SeparateWords(limit.Name)}", suffixes);

        _lines.Add(CText.Comment(Describe(limit)));
        foreach (var bound in bounds)
        {
            if (bound.Value is { } value)
            {
                _lines.Add($"#define {name}{bound.Suffix} {Number(value)}");
            }
        }
    }

    private static string Describe(Limit limit)
    {
        var subject = (limit.Description ?? limit.Key) + LimitText.Citation(limit.Section);
        string?[] sentences = [subject, limit.Condition, limit.Note];
        return string.Join(". ", sentences.OfType<string>());
    }

    private void WriteHeading(string text) => _lines.AddRange(["", CText.Comment($"---- {text} ----")]);

    private void DefineIfKnown(string name, int? value)
    {
        if (value is { } known)
        {
            Define(name, Number(known));
        }
    }

    private void Define(string name, string value) => _lines.Add($"#define {_names.Claim(name)} {value}");

    // In brackets, a negative number is safe wherever the macro is expanded.
    private static string Number(decimal value) => value < 0 ? $"({Numbers.Text(value)})" : Numbers.Text(value);

    private sealed record Bound(string Suffix, decimal? Value);
}
