using BringUp;
using PanelSdk;
using PanelSdk.Panels;

// EXAMPLE_70 is generated from EXAMPLE-70.panel.yaml, beside this file.
Report.Pins(EXAMPLE_70.Spec);
Report.Timing(new EXAMPLE_70.Wsvga60.Timing(frameRateHz: 60, hTotalClocks: 1344, vTotalLines: 635));
Report.Timing(EXAMPLE_70.Wvga.Timing.FromPorches(30_000_000, 120, 20, 60, 7, 3, 10));
Console.WriteLine();

// V500HJ1_PE8 is built in.
Report.Pins(V500HJ1_PE8.Spec);
Report.Timing(V500HJ1_PE8.Fhd60.Timing.Typical);
Report.Timing(V500HJ1_PE8.Fhd60.Timing.Typical.With(vTotalLines: 1200));
Console.WriteLine();

// Pins and limits are constants.
Console.WriteLine(
    $"SELLVDS is pin {(int)V500HJ1_PE8.CNF1.SELLVDS}. Fhd60 takes at most {V500HJ1_PE8.Fhd60.VTotalLines.Max} lines."
);

// For values known only at run time, TryCreate applies the compiler's rules.
if (!V500HJ1_PE8.Fhd60.Timing.TryCreate(60, 1300, 1400, out _, out var violations))
{
    Console.WriteLine($"Refused: {violations[0].Message}");
}

// A power-on with its timeline. A real rig switches a relay or a pin here.
var delays = new V500HJ1_PE8.PowerDelays(t2: TimeSpan.FromMilliseconds(20), t5: TimeSpan.FromMilliseconds(600));
var sequencer = new PowerSequencer(delays, (_, _) => Task.CompletedTask);
Console.WriteLine(
    $"\nPower-on as planned, with the time at which each signal is switched:\n{PowerPlan.Create(delays)}"
);
Console.WriteLine(
    """

    As it ran, with the time at which each signal had settled. This clock starts when the sequencer is made.
    The panel may just have been on, so the sequencer first waits out T4: each time is the plan's plus 500 ms,
    VCC's plus its settling too, and plus what this machine's timers were late.
    """
);
Console.WriteLine(await sequencer.PowerOnAsync());
await sequencer.PowerOffAsync();
