using PanelSdk.Panels;
using static System.TimeSpan;

namespace PanelSdk.Tests;

public class PowerSequencerTests
{
    private static readonly string[] V420On = ["VCC on", "Options on", "Video on", "VBL on", "PWM on", "BLON on"];
    private static readonly string[] V420Off =
    [
        "BLON off",
        "PWM off",
        "VBL off",
        "Video off",
        "Stereo off",
        "Options off",
        "VCC off",
    ];

    public static TheoryData<string, int> EveryStep
    {
        get
        {
            var steps = new TheoryData<string, int>();
            foreach (var sequence in V420DK1_KS1.Power.Spec.Sequences)
            {
                Enumerable.Range(0, sequence.Steps.Count).ToList().ForEach(index => steps.Add(sequence.Name, index));
            }

            return steps;
        }
    }

    [Fact]
    public void The_plan_follows_the_datasheet() =>
        Assert.Equal(
            """
            0 ms: VCC on, T4 500 ms after VCC off, then 10 ms to settle
            15 ms: Options on, T7 5 ms after VCC on
            30 ms: Video on, T2 20 ms after VCC on
            630 ms: Backlight on, T5 600 ms after Video on
            """,
            PowerPlan
                .Create(
                    new V500HJ1_PE8.PowerDelays(
                        t2: FromMilliseconds(20),
                        t5: FromMilliseconds(600),
                        t7: FromMilliseconds(5)
                    )
                )
                .ToString()
        );

    [Theory]
    [InlineData("V420DK1-KS1", "backlight-on", "VBL on, PWM on, BLON on")]
    [InlineData("S850DJJ-D02", "backlight-off", "BLON off, PWM off, VBL off")]
    [InlineData("V650DJ5-QS2", "power-on", "VDD on, VGL on, VGH on")]
    [InlineData("V650DJ5-QS2", "power-off", "VGH off, VGL off, VDD off")]
    public void The_order_is_the_datasheets(string model, string sequence, string order) =>
        Assert.Equal(
            order,
            string.Join(
                ", ",
                PowerPlan.Create(new(PanelCatalog.Find(model)!.Power), sequence).Steps.Select(step => step.Edge)
            )
        );

    [Theory]
    [InlineData("V850DK1-Q02")]
    [InlineData("S850DJJ-D02")]
    public async Task A_panel_whose_figure_is_missing_has_no_plan_and_says_why(string model)
    {
        var rig = new Rig(new(PanelCatalog.Find(model)!.Power));

        Assert.Matches(
            "has no plan for 'power-on'.*figure",
            (await Assert.ThrowsAsync<NotSupportedException>(() => rig.Sequencer.PowerOnAsync())).Message
        );
        Assert.Empty(rig.Switched);
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(0.37)]
    public async Task No_wait_is_short_even_if_timers_fire_early(double share)
    {
        var rig = new Rig(V420DK1_KS1.PowerDelays.Default, share);
        await rig.Sequencer.PowerOnAsync();
        await rig.Sequencer.RunAsync("switch-to-3d");
        await rig.Sequencer.PowerOffAsync();
        await rig.Sequencer.PowerOnAsync();

        Assert.Equal(
            [.. V420On, "BLON off", "Black on", "Stereo on", "Black off", "BLON on", .. V420Off, .. V420On],
            rig.Edges
        );
        (int From, int To, int LeastMilliseconds)[] minimums =
        [
            (0, 2, 10),
            (2, 5, 1500),
            (3, 4, 120),
            (4, 5, 300),
            (6, 10, 500),
            (8, 9, 650),
            (9, 10, 10),
            (11, 12, 300),
            (11, 14, 100),
            (17, 18, 500),
        ];
        Assert.All(minimums, least =>
            Assert.True(
                rig.Switched[least.To].Time - rig.Switched[least.From].Time >= FromMilliseconds(least.LeastMilliseconds)
            )
        );
        Assert.True(
            rig.Switched[0].Time >= FromMilliseconds(500),
            "An earlier program may just have switched the panel off."
        );
    }

    [Fact]
    public async Task Off_time_that_has_passed_is_not_waited_again_and_a_second_call_switches_nothing()
    {
        var rig = new Rig(V500HJ1_PE8.PowerDelays.Default);
        rig.Clock.Advance(FromMilliseconds(450));
        await rig.Sequencer.PowerOnAsync();

        Assert.Equal([500, 510, 510, 1010], rig.Switched.Select(item => item.Time.TotalMilliseconds));
        Assert.Empty((await rig.Sequencer.PowerOnAsync()).Trace);
    }

    [Fact]
    public async Task A_missed_maximum_is_reported()
    {
        var report = await new Rig(
            new V500HJ1_PE8.PowerDelays(t2: FromMilliseconds(150)),
            share: 1.5
        ).Sequencer.PowerOnAsync();

        Assert.Equal(
            "225 ms is above 200 ms by 25 ms; V500HJ1-PE8 allows 0 to 200 ms for T2 (section 6.2).",
            Assert.Single(report.MissedMaximums).Message
        );
    }

    [Theory]
    [MemberData(nameof(EveryStep))]
    public async Task A_fault_at_any_step_powers_down_in_order_and_reports_the_cause(string sequence, int step)
    {
        var rig = await Rig.Before(sequence);
        var (cause, failing) = (
            new IOException("Relay stuck"),
            PowerPlan.Create(V420DK1_KS1.PowerDelays.Default, sequence).Steps[step].Edge
        );
        var fails = 1;
        rig.OnSwitch = edge => edge == failing && fails-- > 0 ? Task.FromException(cause) : Task.CompletedTask;

        var error = await Assert.ThrowsAsync<PowerSequenceException>(() => rig.Sequencer.RunAsync(sequence));

        Assert.Same(cause, error.InnerException);
        Assert.Equal([failing], error.FailedSteps);
        Assert.Equal(
            sequence.EndsWith("-off", StringComparison.Ordinal),
            error.Message.Contains($"may still be on: {failing.Signal}", StringComparison.Ordinal)
        );
        rig.AssertPoweredDown(sequence, sequence.EndsWith("-off", StringComparison.Ordinal) ? 0 : step + 1);
    }

    [Theory]
    [MemberData(nameof(EveryStep))]
    public async Task Cancelling_at_any_step_powers_down_in_order(string sequence, int step)
    {
        var rig = await Rig.Before(sequence);
        using var cancellation = new CancellationTokenSource();
        rig.OnSwitch = _ => rig.Switched.Count == step + 1 ? cancellation.CancelAsync() : Task.CompletedTask;

        var error = await Record.ExceptionAsync(() => rig.Sequencer.RunAsync(sequence, cancellation.Token));

        // An off sequence runs to its end, and after the last step there is nothing left to cancel.
        var isOff = sequence.EndsWith("-off", StringComparison.Ordinal);
        var isCut = !isOff && step < PowerPlan.Create(V420DK1_KS1.PowerDelays.Default, sequence).Steps.Count - 1;
        Assert.Equal(isCut, error is OperationCanceledException);
        if (isCut || isOff)
        {
            rig.AssertPoweredDown(sequence, isOff ? 0 : step + 1);
        }
    }

    [Fact]
    public async Task Cancelling_in_a_wait_powers_down_and_keeps_the_off_time()
    {
        var rig = new Rig(V500HJ1_PE8.PowerDelays.Default);
        using var cancellation = new CancellationTokenSource();
        rig.Clock.OnSleep = () =>
        {
            if (rig.Switched.Count == 3)
            {
                cancellation.Cancel();
            }
        };

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => rig.Sequencer.PowerOnAsync(cancellation.Token));
        await rig.Sequencer.PowerOnAsync();

        Assert.Equal(["Backlight off", "Video off", "Options off", "VCC off", "VCC on"], rig.Edges.Skip(3).Take(5));
        Assert.True(rig.Switched[7].Time - rig.Switched[6].Time >= FromMilliseconds(500));
    }

    [Fact]
    public async Task Overlapping_calls_run_in_order_even_past_one_that_is_cancelled_in_the_queue()
    {
        var (rig, held) = (new Rig(V420DK1_KS1.PowerDelays.Default), new TaskCompletionSource());
        rig.OnSwitch = _ => held.Task;
        using var cancellation = new CancellationTokenSource();
        var (first, dropped, last) = (
            rig.Sequencer.PowerOnAsync(),
            rig.Sequencer.RunAsync("switch-to-3d", cancellation.Token),
            rig.Sequencer.PowerOffAsync()
        );
        await cancellation.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => dropped);
        held.SetResult();
        await Task.WhenAll(first, last);

        Assert.Equal([.. V420On, .. V420Off], rig.Edges);
    }

    [Theory]
    [InlineData("power-off", "backlight-on", "VCC is off")]
    [InlineData("backlight-off", "switch-to-3d", "VBL is off")]
    public async Task Nothing_is_driven_into_what_was_switched_off(string before, string sequence, string cause)
    {
        var rig = await Rig.Before(before);
        await rig.Sequencer.RunAsync(before);
        rig.Switched.Clear();

        Assert.Contains(
            cause,
            (await Assert.ThrowsAsync<InvalidOperationException>(() => rig.Sequencer.RunAsync(sequence))).Message
        );
        Assert.Empty(rig.Switched);
    }

    private sealed class Rig
    {
        public Rig(PanelDelays delays, double share = 1)
        {
            Clock = new(share);
            Sequencer = new(
                delays,
                (edge, _) =>
                {
                    Switched.Add(new(Clock.Elapsed, edge));
                    return OnSwitch(edge);
                },
                Clock
            );
        }

        public JumpingClock Clock { get; }

        public PowerSequencer Sequencer { get; }

        public List<SignalEvent> Switched { get; } = [];

        public Func<SignalEdge, Task> OnSwitch { get; set; } = _ => Task.CompletedTask;

        public IEnumerable<string> Edges => Switched.Select(item => item.Edge.ToString());

        /// <summary>A V420DK1-KS1 in a state where every step of the sequence has something to switch.</summary>
        public static async Task<Rig> Before(string sequence)
        {
            var rig = new Rig(V420DK1_KS1.PowerDelays.Default);
            string[] earlier = sequence switch
            {
                "power-on" => [],
                "backlight-on" => ["power-on", "backlight-off"],
                "switch-to-3d" => ["power-on"],
                _ => ["power-on", "switch-to-3d"],
            };
            foreach (var name in earlier)
            {
                await rig.Sequencer.RunAsync(name);
            }

            rig.Switched.Clear();
            return rig;
        }

        /// <summary>After the given steps came only off edges, in the datasheet's order, and none that went on was left on.</summary>
        public void AssertPoweredDown(string sequence, int stepsBefore)
        {
            var down = Edges.Skip(stepsBefore).Where(edge => edge != "Black off").ToList();
            Assert.Equal(V420Off.Where(down.Contains), down);
            Assert.Equal(sequence.StartsWith("backlight", StringComparison.Ordinal) ? "VBL off" : "VCC off", down[^1]);
            Assert.All(Switched.GroupBy(item => item.Edge.Signal), signal => Assert.False(signal.Last().Edge.On));
        }
    }
}
