using System.Globalization;
using System.Text.RegularExpressions;
using PanelSdk.Specs;

namespace PanelSdk.Formats;

/// <summary>Writes what an importer found as a spec file, and checks the result as the compiler would.</summary>
internal sealed partial class SpecWriter
{
    private readonly List<(string Text, long? SourceLine)> _lines = [];

    public static string Write(PanelDraft source, string model, string path)
    {
        var writer = new SpecWriter();
        writer.WritePanel(source, model);
        var text = string.Concat(writer._lines.Select(line => line.Text + "\n"));
        var faults = SpecFile
            .Parse(text, path)
            .Errors.Select(error =>
                (
                    Line: writer._lines.ElementAtOrDefault(error.Position.Line - 1).SourceLine,
                    Message: writer.InSourceLines(error.Message)
                )
            )
            .ToList();
        return faults.Count == 0
            ? text
            : throw new InputFileException(
                path,
                faults[0].Line,
                string.Join(
                    "\n",
                    faults.Select(
                        (fault, index) =>
                            index > 0 && fault.Line is { } line ? $"Line {line}: {fault.Message}" : fault.Message
                    )
                )
            );
    }

    /// <summary>Text as a YAML scalar, in quotes unless it is plainly a word.</summary>
    public static string Scalar(string text) =>
        Plain().IsMatch(text)
            ? text
            : $"\"{string.Concat(text.Select(letter => letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) || letter is '\u2028' or '\u2029' or >= '\uFFFD' ? " " : letter.ToString()))}\"";

    private static string Limit(
        StatedRange range,
        Func<decimal, decimal> convert,
        string? unit = null,
        bool isWhole = true
    )
    {
        // Bounds are rounded inward, so that the spec allows nothing that the source does not. One value is not a limit.
        var isRange = range.Min != range.Max;
        string? Bound(string key, decimal? value, Func<decimal, decimal> round) =>
            value is { } known
                ? $"{key}: {Numbers.Text(isWhole ? round(convert(known)) / (unit == "MHz" ? 1e6m : 1) : Math.Round(convert(known), 6))}"
                : null;
        string?[] parts =
        [
            Bound("min", isRange ? range.Min : null, Math.Ceiling),
            Bound("typ", range.Typ ?? (isRange ? null : range.Min), Math.Round),
            Bound("max", isRange ? range.Max : null, Math.Floor),
            unit is null ? null : $"unit: {unit}",
        ];
        return $"{{ {string.Join(", ", parts.OfType<string>())} }}";
    }

    /// <summary>The lanes that the timing uses, if its line is a whole number of their clocks; else 1.</summary>
    private static int PixelsPerClock(StatedTiming timing) =>
        timing.PixelsPerClock > 1
        && timing.Horizontal.Active % timing.PixelsPerClock == 0
        && timing.Horizontal.TypicalTotal % timing.PixelsPerClock == 0
            ? timing.PixelsPerClock
            : 1;

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9_./+-]*( [A-Za-z0-9_./+]+)*\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"(?<=on line )[0-9]+")]
    private static partial Regex LineNumber();

    private string InSourceLines(string message) =>
        LineNumber()
            .Replace(message, line =>
                $"{_lines.ElementAtOrDefault(int.Parse(line.Value, CultureInfo.InvariantCulture) - 1).SourceLine}"
            );

    private void Line(string text, long? sourceLine = null) => _lines.Add((text, sourceLine));

    private void Heading(string key, bool isNeeded)
    {
        if (isNeeded)
        {
            Line("");
            Line(key + ":");
        }
    }

    private void Entry(string indent, string key, string? value, long? sourceLine = null)
    {
        if (value is not null)
        {
            Line($"{indent}{key}: {value}", sourceLine);
        }
    }

    private void Block(string key, params (string Key, string? Value)[] entries)
    {
        Heading(key, isNeeded: entries.Any(entry => entry.Value is not null));
        Array.ForEach(entries, entry => Entry("  ", entry.Key, entry.Value));
    }

    private void WritePanel(PanelDraft source, string model)
    {
        Line(
            "# Imported. A value with only 'typ' has no limits, so any value passes: add min and max from the datasheet."
        );
        Line($"format: {SpecReader.NewestFormat}");
        Line($"model: {Scalar(model)}");
        if (source.Vendor is { } vendor)
        {
            Line($"vendor: {Scalar(vendor)}");
        }

        if (source.Interface != PanelInterface.Other)
        {
            Line($"interface: {LinkReader.NameOf(source.Interface)}");
        }

        static string? Length(decimal? millimeters) => millimeters > 0 ? Numbers.Text(millimeters.Value) + " mm" : null;
        var fitsLanes = source.Timings.TrueForAll(timing => PixelsPerClock(timing) % (source.Areas ?? 1) == 0);
        Block(
            "general",
            ("active-width", Length(source.WidthMillimeters)),
            ("active-height", Length(source.HeightMillimeters))
        );
        Block(
            "link",
            ("bits-per-color", source.BitsPerColor is 6 or 8 or 10 ? $"{source.BitsPerColor}" : null),
            ("lanes", source.Lanes?.ToString(CultureInfo.InvariantCulture)),
            ("areas", fitsLanes ? source.Areas?.ToString(CultureInfo.InvariantCulture) : null),
            ("byte-mode", source.ByteMode?.ToString(CultureInfo.InvariantCulture)),
            ("mappings", source.Mapping?.ToString().ToLowerInvariant())
        );
        WriteConnectors(source.Pins);
        WriteModes(source.Timings);
        foreach (
            var (note, index) in source.Notes.Distinct().Take(FileLimits.Notes).Select((note, index) => (note, index))
        )
        {
            Heading("gaps", isNeeded: index == 0);
            Line(
                $"  - missing: {Scalar(note.Length > FileLimits.TextLength ? note[..(FileLimits.TextLength - 1)] + "…" : note)}"
            );
        }
    }

    private void WriteConnectors(List<StatedPins> pins)
    {
        Heading("connectors", isNeeded: pins.Count > 0);
        foreach (var connector in pins.GroupBy(row => row.Connector))
        {
            Line($"  {Scalar(connector.Key)}:", connector.First().Line);
            Line("    pins:", connector.First().Line);
            foreach (var row in connector)
            {
                var pin = string.IsNullOrEmpty(row.Description)
                    ? Scalar(row.Name)
                    : $"{{ name: {Scalar(row.Name)}, description: {Scalar(row.Description)} }}";
                Line(
                    $"      {Numbers.Text(row.First)}{(row.Last == row.First ? "" : "-" + Numbers.Text(row.Last))}: {pin}",
                    row.Line
                );
            }
        }
    }

    private void WriteModes(List<StatedTiming> timings)
    {
        Heading("modes", isNeeded: timings.Count > 0);
        var names = new Dictionary<string, int>();
        foreach (var timing in timings)
        {
            void Row(string key, string? value) => Entry("    ", key, value, timing.Line);

            var (across, down, perClock) = (timing.Horizontal, timing.Vertical, PixelsPerClock(timing));
            var rate =
                across.TypicalTotal * down.TypicalTotal is > 0 and var pixels && timing.PixelClockHz.Typ is { } clock
                    ? $"At{Numbers.Text(Math.Round(clock / pixels))}"
                    : "";
            var name = $"Mode{Numbers.Text(across.Active)}x{Numbers.Text(down.Active)}{rate}";
            var copy = names[name] = names.GetValueOrDefault(name) + 1;
            Line($"  {name}{(copy > 1 ? $"_{copy}" : "")}:", timing.Line);
            Row("description", timing.Name is null ? null : Scalar(timing.Name));
            Row("h-active", Numbers.Text(across.Active));
            Row("v-active", Numbers.Text(down.Active));
            Row("pixels-per-clock", perClock > 1 ? Numbers.Text(perClock) : null);
            Row("clock", Limit(timing.PixelClockHz, hz => hz / perClock, "MHz"));
            Row(
                "frame-rate",
                timing.FrameRateHz is null ? null : Limit(timing.FrameRateHz, hz => hz, "Hz", isWhole: false)
            );
            Row(
                "line-rate",
                timing.LineRateHz is null ? null : Limit(timing.LineRateHz, hz => hz / 1000, "kHz", isWhole: false)
            );
            foreach (var (prefix, axis, divisor) in new[] { ("h-", across, perClock), ("v-", down, 1) })
            {
                (string Key, StatedRange? Range)[] porches =
                [
                    ("front-porch", axis.Front),
                    ("sync", axis.Sync),
                    ("back-porch", axis.Back),
                ];
                var hasPorches = porches.All(porch => porch.Range is not null && (porch.Range.Typ ?? 0) % divisor == 0);
                var total = axis.Total ?? (hasPorches ? null : StatedTimingCheck.TotalsOf(axis));
                Row(
                    prefix + "total",
                    total is null ? null : Limit(total with { Typ = axis.TypicalTotal }, count => count / divisor)
                );
                Array.ForEach(hasPorches ? porches : [], porch =>
                    Row(prefix + porch.Key, Limit(porch.Range!, count => count / divisor))
                );
            }
        }
    }
}
