using System.Diagnostics.CodeAnalysis;
using PanelSdk.CompilerServices;

namespace PanelSdk.Controllers;

// What a program can ask of a controller.
public sealed partial record ControllerSpec
{
    /// <summary>The clock that the controller really makes for a timing, its dividers, and the timing at that clock.</summary>
    /// <param name="timing">Its porches are kept. Where it has only totals, porches are chosen that fit.</param>
    /// <exception cref="ArgumentOutOfRangeException">The controller cannot send it, or the real clock leaves the panel's limits.</exception>
    public ControllerSetting Drive(PanelTiming timing)
    {
        TryDrive(timing, out var setting, out var violations);
        Violation.ThrowIfAny(violations);
        return setting!;
    }

    /// <summary>The same as <see cref="Drive"/>, but it says why not in place of throwing. The analyzer leaves it alone.</summary>
    /// <param name="timing">Its porches are kept. Where it has only totals, porches are chosen that fit.</param>
    /// <param name="setting">The clock, its dividers and the timing at that clock, if both ends accept it.</param>
    /// <param name="violations">Why they do not, with a setting that suits both. Empty if they do.</param>
    public bool TryDrive(
        PanelTiming timing,
        [NotNullWhen(true)] out ControllerSetting? setting,
        out IReadOnlyList<Violation> violations
    )
    {
        var mode = (timing ?? throw new ArgumentNullException(nameof(timing))).Mode;
        var check = new DriveCheck(
            this,
            NeedsOf(mode),
            WantedTiming.Of(mode, timing.Values, timing.HPorches, timing.VPorches)
        );
        violations = check.Violations.ToValueList();
        setting = check.Result is { } result ? new(this, mode, result, check.Link) : null;
        return setting is not null;
    }

    /// <summary>The best settings that both ends accept at a frame rate, porches included, or the limits that conflict.</summary>
    /// <param name="mode">The panel's mode.</param>
    /// <param name="frameRateHz">Frames a second.</param>
    /// <param name="tolerancePpm">How far the frame rate may be off, from 0 to 100000. Null tries 100, then 1000, then 10000.</param>
    /// <param name="count">How many settings to find, from 1 to 1000.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance or the count makes no sense.</exception>
    public ControllerSolution Solve(ModeSpec mode, double frameRateHz, double? tolerancePpm = null, int count = 5)
    {
        var needs = NeedsOf(mode ?? throw new ArgumentNullException(nameof(mode)));
        return new ControllerSolver(this, needs, frameRateHz).Solve(tolerancePpm, count);
    }

    /// <summary>Judges what a source is set up to send against both the panel and this controller.</summary>
    /// <param name="setup">Such as that of an imported file.</param>
    /// <param name="panel">The panel that it is meant to drive.</param>
    /// <param name="mode">One of the panel's modes. Null holds each timing against the mode that fits it best.</param>
    /// <exception cref="ArgumentException">The mode is not the panel's.</exception>
    public PanelReview Check(SourceSetup setup, PanelSpec panel, ModeSpec? mode = null)
    {
        var ofPanel = (setup ?? throw new ArgumentNullException(nameof(setup))).Check(panel, mode);
        return new ControllerReview(this, panel).Extend(ofPanel);
    }

    private static PanelNeeds NeedsOf(ModeSpec mode) => PanelNeeds.Of(mode, PanelModes.PanelOf(mode));
}
