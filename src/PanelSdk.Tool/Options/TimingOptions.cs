using System.CommandLine;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

/// <summary>A timing as <c>check</c> and <c>export</c> take it: by its values, or in a file.</summary>
internal sealed class TimingOptions
{
    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "A device tree, C file, EDID, modeline or Raspberry Pi config.txt that has the timing.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _mode = PanelArgument.Mode();
    private readonly Option<string> _node = ImportCommand.Node();
    private readonly Option<string> _encoding = EncodingOption.Create();
    private readonly Option<decimal?> _frameRate = NumberOption.Hertz(
        "--frame-rate",
        "Frames a second. Default: the typical."
    );
    private readonly Option<decimal?> _clock = NumberOption.Hertz(
        "--clock",
        "The clock of one channel or lane, such as 74.25MHz, in place of the frame rate.",
        isClock: true
    );
    private readonly Option<decimal?> _hTotal = NumberOption.Count(
        "--h-total",
        "Clocks a line, with the blanking. Default: the typical."
    );
    private readonly Option<decimal?> _vTotal = NumberOption.Count(
        "--v-total",
        "Lines a frame, with the blanking. Default: the typical."
    );
    private readonly Option<Porches?> _hPorches = PorchesOption.Create(
        "--h-porches",
        "A line's front porch, sync and back porch in clocks, in place of --h-total."
    );
    private readonly Option<Porches?> _vPorches = PorchesOption.Create(
        "--v-porches",
        "A frame's front porch, sync and back porch in lines, in place of --v-total."
    );

    public TimingOptions(Command command)
    {
        command.Add(_file);
        Array.ForEach<Option>(
            [_mode, _frameRate, _clock, _hTotal, _vTotal, _hPorches, _vPorches, _node, _encoding],
            command.Add
        );
    }

    public bool AreGiven(ParseResult parsed) =>
        HasValues(parsed) || (parsed.GetValue(_file) ?? parsed.GetValue(_mode)) is not null;

    /// <summary>Without --mode, each timing is held against the mode that fits it best.</summary>
    public PanelReview Review(ParseResult parsed, PanelSpec panel)
    {
        RefuseIfMixed(parsed);
        if (parsed.GetValue(_file) is not { } file)
        {
            return new([ReviewValues(parsed, panel)], findings: [], notes: []);
        }

        var imported = ImportedPanel.ReadWithEncoding(
            PanelArgument.Existing(file),
            parsed.GetValue(_encoding),
            parsed.GetValue(_node)
        );
        return imported.Review(panel, PanelArgument.NamedMode(panel, parsed.GetValue(_mode)));
    }

    /// <summary>For where no timing is given: the typical one of each mode.</summary>
    public PanelReview ReviewTypicals(ParseResult parsed, PanelSpec panel)
    {
        RefuseIfMixed(parsed);
        var reviews = PanelArgument.Modes(panel, name: null).Select(mode => TimingReview.ByFrameRate([mode]));
        return new(reviews, findings: [], notes: []);
    }

    private void RefuseIfMixed(ParseResult parsed)
    {
        if (AreMixed(parsed))
        {
            throw new UsageException(
                "Give the timing in one way: --frame-rate or --clock with the totals, or a file, perhaps with --node."
            );
        }
    }

    private bool AreMixed(ParseResult parsed)
    {
        if (parsed.GetValue(_file) is not null)
        {
            return HasValues(parsed);
        }

        var hasTwoRates = parsed.GetValue(_frameRate) is not null && parsed.GetValue(_clock) is not null;
        return hasTwoRates || (parsed.GetValue(_node) ?? parsed.GetValue(_encoding)) is not null;
    }

    private TimingReview ReviewValues(ParseResult parsed, PanelSpec panel)
    {
        // With no value given, every mode's typical timing would fit, so the user must name one.
        var modeName = parsed.GetValue(_mode);
        var modes = HasValues(parsed) ? PanelArgument.Modes(panel, modeName) : [PanelArgument.OneMode(panel, modeName)];
        var hPorches = PorchesOf(parsed, _hPorches, _hTotal);
        var vPorches = PorchesOf(parsed, _vPorches, _vTotal);
        return TimingReview.ByPorches(modes, hPorches, vPorches, (mode, hTotalClocks, vTotalLines) =>
            ReviewTotals(parsed, [mode], hTotalClocks, vTotalLines)
        );
    }

    private static Porches? PorchesOf(ParseResult parsed, Option<Porches?> porches, Option<decimal?> total)
    {
        var given = parsed.GetValue(porches);
        if (given is not null && parsed.GetValue(total) is not null)
        {
            throw new UsageException($"Give {porches.Name} or {total.Name}, not both: the porches make the total.");
        }

        return given;
    }

    private TimingReview ReviewTotals(ParseResult parsed, ModeSpec[] modes, int? hTotalClocks, int? vTotalLines)
    {
        hTotalClocks ??= (int?)parsed.GetValue(_hTotal);
        vTotalLines ??= (int?)parsed.GetValue(_vTotal);
        if (parsed.GetValue(_clock) is { } clockHz)
        {
            return TimingReview.ByClock(modes, Numbers.ToDouble(clockHz), hTotalClocks, vTotalLines);
        }

        double? frameRateHz = parsed.GetValue(_frameRate) is { } rate ? Numbers.ToDouble(rate) : null;
        return TimingReview.ByFrameRate(modes, frameRateHz, hTotalClocks, vTotalLines);
    }

    private bool HasValues(ParseResult parsed) =>
        new[] { _frameRate, _clock, _hTotal, _vTotal }.Any(option => parsed.GetValue(option) is not null)
        || (parsed.GetValue(_hPorches) ?? parsed.GetValue(_vPorches)) is not null;
}
