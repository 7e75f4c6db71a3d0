namespace PanelSdk.Formats;

/// <summary>
/// The delays of a <c>panel_desc</c>, both ways. The driver sleeps for each and then does other work, so each is
/// a minimum.
/// </summary>
internal static class LinuxCDelays
{
    private const string Prepare = "prepare";

    private static readonly (string Field, PowerMoment From, PowerMoment To)[] Intervals =
    [
        (Prepare, PowerMoment.SupplyOn, PowerMoment.VideoOn),
        ("enable", PowerMoment.VideoOn, PowerMoment.BacklightOn),
        ("disable", PowerMoment.BacklightOff, PowerMoment.VideoOff),
        ("unprepare", PowerMoment.SupplyOff, PowerMoment.SupplyOn),
    ];

    public static void Read(LinuxCPanel panel, PanelDraft draft)
    {
        if (panel.Field("delay") is not { } delays)
        {
            return;
        }

        draft.AreDelaysThePanels = true;
        foreach (var (field, from, to) in Intervals)
        {
            var name = $"delay.{field}";
            if (LinuxCFields.Optional(delays[field], name, int.MaxValue, draft.Notes) is { } milliseconds)
            {
                draft.Delays.Add(
                    new SourceDelay(from, to, new SourceRange(milliseconds, Typ: null, Max: null)) { Name = name }
                );
            }
        }

        LinuxCFields.NoteUnread(delays, Intervals.Select(interval => interval.Field), draft.Notes);
    }

    /// <summary>Each field that is not 0, in whole milliseconds. Notes name what the driver does not keep.</summary>
    public static List<(string Field, decimal Milliseconds)> Of(ExportRequest request)
    {
        var power = request.Panel.Power;
        if (power.Sequences.Count == 0 && power.Delays.Count == 0)
        {
            return [];
        }

        var delays = new PanelDelays(power);
        if (
            !PowerPlan.TryCreate(delays, PowerPlan.PowerOn, out var powerOn, out var reason)
            || !PowerPlan.TryCreate(delays, PowerPlan.PowerOff, out var powerOff, out reason)
        )
        {
            request.Notes.Add($"The power delays are left out. {reason}");
            return [];
        }

        var moments = new PowerMoments(power);
        List<PlannedStep> steps = [.. powerOn.Steps, .. powerOff.Steps];
        List<(string Field, TimeSpan Time)> fields = [];
        HashSet<(SignalEdge From, SignalEdge To)> kept = [];
        foreach (var (field, from, to) in Intervals)
        {
            // panel-edp has no such field: it waits for the panel's hot-plug signal.
            if (field == Prepare && request.Panel.Interface == PanelInterface.Edp)
            {
                fields.AddRange(
                    powerOn.Steps.Where(step => step.IsAwaited).Take(1).Select(step => ("hpd_absent", step.Start))
                );
            }
            else if (StepOf(moments.EdgeOf(from), steps) is { } start && StepOf(moments.EdgeOf(to), steps) is { } end)
            {
                fields.Add((field, from == PowerMoment.SupplyOff ? OffTime(start, end) : end.Start - start.Start));
                kept.Add((start.Edge, end.Edge));
            }
        }

        NoteUnkept(request, steps, kept);
        request.Notes.AddRange(powerOn.Sequence.Caveats().Concat(powerOff.Sequence.Caveats()));
        return
        [
            .. fields
                .Where(one => one.Time > TimeSpan.Zero)
                .Select(one => (one.Field, Math.Ceiling(DelayRules.Milliseconds(one.Time)))),
        ];
    }

    private static PlannedStep? StepOf(SignalEdge? edge, List<PlannedStep> steps) =>
        steps.Find(step => step.IsSwitch && step.Edge == edge);

    /// <summary>
    /// The driver counts from the moment at which it switches the supply off, so the supply's fall counts too.
    /// </summary>
    private static TimeSpan OffTime(PlannedStep supplyOff, PlannedStep supplyOn) =>
        supplyOn
            .Waits.Where(wait => wait.Since == supplyOff.Edge)
            .Select(wait => wait.Delay + supplyOff.Ramp)
            .DefaultIfEmpty()
            .Max();

    private static void NoteUnkept(
        ExportRequest request,
        List<PlannedStep> steps,
        HashSet<(SignalEdge From, SignalEdge To)> kept
    )
    {
        var waits = steps
            .Where(step => !step.IsAwaited)
            .SelectMany(step => step.Waits, (step, wait) => (Span: (wait.Since, step.Edge), wait.Limit))
            .ToList();
        var unkept = waits.Where(wait => !kept.Contains(wait.Span)).Select(wait => wait.Limit.Key).Distinct().ToList();
        if (unkept.Count > 0)
        {
            request.Notes.Add(
                "The driver switches one supply, the video and the backlight, "
                    + $"and has no field for {WordList.And(unkept)}. Your board must keep those."
            );
        }

        var bounded = waits
            .Where(wait => kept.Contains(wait.Span) && wait.Limit.ForHost().Max is not null)
            .Select(wait => wait.Limit.Key)
            .Distinct()
            .ToList();
        if (bounded.Count > 0)
        {
            request.Notes.Add(
                $"The driver may wait longer than its delays, so nothing keeps the maximum of {WordList.And(bounded)}."
            );
        }

        if (steps.Exists(step => step.Edge.IsCommand))
        {
            request.Notes.Add(
                "The driver sends no commands, and the panel's power sequence has some. It needs a driver of its own."
            );
        }
    }
}
