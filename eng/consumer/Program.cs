using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Runtime.InteropServices;
using System.Threading.Tasks;
using PanelSdk;
using PanelSdk.Controllers;
using PanelSdk.Panels;
using PanelSdk.Specs;
using PanelSdk.Wire;

namespace Consumer
{
    /// <summary>Uses each part of the SDK once, in the C# 7.3 of .NET Framework. It throws at the first wrong result.</summary>
    internal static class Program
    {
        private static async Task Main(string[] arguments)
        {
            var expectedRuntime = arguments[0];
            var runtime = RuntimeInformation.FrameworkDescription;
            Check($"The runtime is {runtime}", runtime.StartsWith(expectedRuntime, StringComparison.Ordinal));

            // A decimal comma must change nothing.
            CultureInfo.CurrentCulture = new CultureInfo("de-DE");
            CheckTimings();
            CheckWire();
            await CheckPowerAsync();
        }

        private static void CheckTimings()
        {
            var builtIn = new V500HJ1_PE8.Fhd60.Timing(60, 1100, 1125);
            Check("A built-in panel gives its clock", builtIn.ClockHz == 74_250_000);
            Check("The project's own panel is generated", new OWN_1.Wvga.Timing(60, 1000, 550).ClockHz == 33_000_000);

            var mode = SpecFile.Load("Own.panel.yaml").FindMode("Wvga");
            Check("A loaded spec takes a legal timing", mode.TryCreate(60, 1000, 650, out _, out _));
            Check("It refuses one line more", !mode.TryCreate(60, 1000, 651, out _, out _));

            var setting = Esp32S3.Drive(AT070TN92.Wvga.Timing.Typical);
            Check("A controller makes a clock near the typical one", Math.Abs(setting.ClockHz - 33_300_000) < 333_000);
        }

        private static void CheckWire()
        {
            var mode = V500HJ1_PE8.Fhd60.Spec;
            var format = new LvdsFormat(V500HJ1_PE8.Spec, mode, LvdsMapping.Vesa);
            var frame = new Pixel[mode.HActivePixels * mode.VActiveLines];
            var wire = new byte[format.ByteCount(mode.VActiveLines)];
            var unpacked = new Pixel[frame.Length];
            for (var index = 0; index < frame.Length; index++)
            {
                frame[index] = Pixel.FromRgb8((byte)index, (byte)(index >> 8), (byte)(index >> 16));
            }

            format.Pack(frame, wire);
            format.Unpack(wire, unpacked);
            Check("A frame comes back from the wire", frame.SequenceEqual(unpacked));
        }

        private static async Task CheckPowerAsync()
        {
            var edges = new List<SignalEdge>();
            var sequencer = new PowerSequencer(new V500HJ1_PE8.PowerDelays(), (edge, cancellation) =>
            {
                edges.Add(edge);
                return Task.CompletedTask;
            });

            await sequencer.PowerOnAsync();
            Check("Power-on starts with the supply", edges.Count > 1 && edges[0] == new SignalEdge("VCC", true));
        }

        private static void Check(string claim, bool isTrue)
        {
            if (!isTrue)
            {
                throw new InvalidOperationException($"Not so: {claim}");
            }

            Console.WriteLine($"ok: {claim}");
        }
    }
}
