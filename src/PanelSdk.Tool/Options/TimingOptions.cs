using System.CommandLine;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

/// <summary>A timing as <c>check</c> and <c>export</c> take it: by its values, or in a file.</summary>
internal sealed class TimingOptions
{
    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "A device tree, EDID or modeline that has the timing.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _mode = PanelArgument.Mode();
    private readonly Option<string> _node = ImportCommand.Node();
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

    public TimingOptions(Command command)
    {
        command.Add(_file);
        Array.ForEach<Option>([_mode, _frameRate, _clock, _hTotal, _vTotal, _node], command.Add);
    }

    public bool AreGiven(ParseResult parsed) =>
        HasValues(parsed) || (parsed.GetValue(_file) ?? parsed.GetValue(_mode)) is not null;

    /// <summary>Without --mode, each timing is held against the mode that fits it best.</summary>
    public (List<TimingReview> Timings, List<SettingCheck> Settings, IReadOnlyList<string> Notes) Review(
        ParseResult parsed,
        PanelSpec panel
    )
    {
        var (file, frameRate, clock) = (parsed.GetValue(_file), parsed.GetValue(_frameRate), parsed.GetValue(_clock));
        if (
            (file is null ? frameRate is not null && clock is not null : HasValues(parsed))
            || (file is null && parsed.GetValue(_node) is not null)
        )
        {
            throw new UsageException(
                "Give the timing in one way: --frame-rate or --clock with the totals, or a file, perhaps with --node."
            );
        }

        if (file is not null)
        {
            var imported = ImportedPanel.Read(PanelArgument.Existing(file), parsed.GetValue(_node));
            var (timings, settings) = imported.Review(panel, PanelArgument.Modes(panel, parsed.GetValue(_mode)));
            return (timings, settings, imported.Notes);
        }

        var modes = HasValues(parsed)
            ? PanelArgument.Modes(panel, parsed.GetValue(_mode))
            : [PanelArgument.OneMode(panel, parsed.GetValue(_mode))];
        var reviews = modes.Select(mode =>
        {
            var (h, v) = (
                (int?)parsed.GetValue(_hTotal) ?? mode.Typical.HTotalClocks,
                (int?)parsed.GetValue(_vTotal) ?? mode.Typical.VTotalLines
            );
            return clock is { } hz
                ? TimingReview.ByClock(mode, Numbers.ToDouble(hz), h, v)
                : TimingReview.ByFrameRate(
                    mode,
                    frameRate is { } rate ? Numbers.ToDouble(rate) : mode.Typical.FrameRateHz,
                    h,
                    v
                );
        });
        return ([TimingReview.Best(reviews)!], [], []);
    }

    private bool HasValues(ParseResult parsed) =>
        new[] { _frameRate, _clock, _hTotal, _vTotal }.Any(option => parsed.GetValue(option) is not null);
}
