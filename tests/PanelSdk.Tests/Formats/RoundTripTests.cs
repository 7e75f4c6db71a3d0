using PanelSdk.Formats;

namespace PanelSdk.Tests;

/// <summary>Sends random setups through every pair of formats. Each value comes back the same, or a note names it.</summary>
public sealed class RoundTripTests : IDisposable
{
    private const int SetupCount = 12;

    // Wide limits, and no polarity or porch of its own, so that every value has to come from the setup.
    private static readonly PanelSpec Panel = SpecAssert.Valid(
        """
        format: 1
        model: WIDE-1
        interface: lvds
        general: { active-width: 217 mm, active-height: 136 mm }
        link: { lanes: 1, bits-per-color: 8, mappings: [vesa, jeida] }
        modes:
          Wxga:
            h-active: 1280
            v-active: 800
            clock: { min: 50, typ: 71, max: 110, unit: MHz }
            h-total: { min: 1283, typ: 1440, max: 2000 }
            v-total: { min: 803, typ: 823, max: 1000 }
        """
    );

    private static readonly string[] ReadAndWritten =
    [
        "dts",
        "amlogic",
        "edid",
        "modeline",
        "linux-c",
        .. BoardSamples.Formats,
    ];

    private readonly string _path = Path.GetTempFileName();

    public static TheoryData<string, string> Pairs
    {
        get
        {
            var pairs = new TheoryData<string, string>();
            foreach (var first in ReadAndWritten)
            {
                Array.ForEach(ReadAndWritten, second => pairs.Add(first, second));
            }

            return pairs;
        }
    }

    public void Dispose() => File.Delete(_path);

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Each_value_comes_back_or_a_note_names_it(string first, string second)
    {
        var random = new Random(13);
        for (var round = 0; round < SetupCount; round++)
        {
            var setup = RandomSetup(random);
            var notes = new List<string>();
            var back = Through(second, Through(first, setup, notes), notes);

            void SameOrNamed(object? sent, object? received, string word) =>
                Assert.True(
                    Equals(sent, received)
                        || notes.Exists(note => note.Contains(word, StringComparison.OrdinalIgnoreCase)),
                    $"{word}: {sent} came back as {received}, with these notes:\n{string.Join('\n', notes)}"
                );

            var (before, after) = (setup.Timings[0], back.Timings[0]);
            Assert.Equal(Porches(before.Horizontal), Porches(after.Horizontal));
            Assert.Equal(Porches(before.Vertical), Porches(after.Vertical));
            SameOrNamed(before.PixelClockHz.Typ, after.PixelClockHz.Typ, "counts the clock in steps");
            Assert.Equal(before.HSyncPolarity?.Value, after.HSyncPolarity?.Value);
            Assert.Equal(before.VSyncPolarity?.Value, after.VSyncPolarity?.Value);
            SameOrNamed(before.DePolarity?.Value, after.DePolarity?.Value, "de-polarity");
            SameOrNamed(before.ClockEdge?.Value, after.ClockEdge?.Value, "clock-edge");
            var hasMappingThroughout =
                first is "dts" or "amlogic" or "linux-c" && second is "dts" or "amlogic" or "linux-c";
            SameOrNamed(
                setup.Link.Mapping?.Value,
                back.Link.Mapping?.Value,
                hasMappingThroughout ? "never excused" : "mapping"
            );
        }
    }

    private static (int Active, decimal? Front, decimal? Sync, decimal? Back) Porches(SourceAxis axis) =>
        (axis.Active, axis.Front?.Typ, axis.Sync?.Typ, axis.Back?.Typ);

    private static SourceSetup RandomSetup(Random random)
    {
        ActiveLevel Level() => random.Next(2) == 0 ? ActiveLevel.Low : ActiveLevel.High;

        var horizontal = SourceAxis.FromPorches(
            1280,
            new(random.Next(1, 200), random.Next(1, 120), random.Next(1, 300))
        );
        var vertical = SourceAxis.FromPorches(800, new(random.Next(1, 40), random.Next(1, 20), random.Next(1, 60)));
        var timing = new SourceTiming(
            SourceRange.Only(random.Next(600, 900) * 100_000 + (random.Next(2) * 1234)),
            horizontal,
            vertical
        )
        {
            HSyncPolarity = Level(),
            VSyncPolarity = Level(),
            DePolarity = Level(),
            ClockEdge = random.Next(2) == 0 ? SamplingEdge.Falling : SamplingEdge.Rising,
        };
        return new()
        {
            Timings = new(timing),
            Link = new() { Mapping = random.Next(2) == 0 ? LvdsMapping.Vesa : LvdsMapping.Jeida },
        };
    }

    private SourceSetup Through(string format, SourceSetup setup, List<string> notes)
    {
        var exported = PanelExport.Write(Panel, setup, format);
        notes.AddRange(exported.Notes);
        File.WriteAllBytes(_path, exported.Content.ToArray());
        return ImportedPanel.Read(_path).Setup;
    }
}
