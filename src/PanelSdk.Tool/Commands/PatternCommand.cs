using System.CommandLine;
using System.Text;
using PanelSdk.Patterns;
using PanelSdk.Specs;
using PanelSdk.Wire;
using StbImageWriteSharp;

namespace PanelSdk.Tool;

internal static class PatternCommand
{
    private const long MostPixels = 64 * 1024 * 1024;

    public static Subcommand Create()
    {
        var names = TestPattern.All.Select(known => known.Name).ToList();
        var (name, modeName) = (PanelArgument.Create(), PanelArgument.Mode());
        var patternName = new Argument<string>("PATTERN")
        {
            Description = $"One of: {string.Join(", ", names)}.",
            DefaultValueFactory = _ => "bring-up",
        };
        var format = new Option<string>("--format")
        {
            Description = "png, or readmemh for the link's words. Default: png for a .png file, else readmemh.",
        };
        var mapping = new Option<LvdsMapping?>("--mapping")
        {
            Description = "The LVDS bit mapping, for readmemh. Default: the first in the spec.",
        };
        var command = new Command("pattern", "Write a test pattern as a picture or as $readmemh vectors.")
        {
            name,
            patternName,
            modeName,
            format,
            mapping,
        };
        var output = new OutputOptions(command, "The file to write.");
        return new(command, parsed =>
        {
            var (panel, typed) = (
                PanelArgument.Resolve(parsed.GetRequiredValue(name)),
                parsed.GetRequiredValue(patternName)
            );
            var pattern = TestPattern.Find(typed)
                ?? throw new UsageException(
                    $"'{typed}' is no pattern.{Lookup.DidYouMean(typed, names)} The patterns are: {string.Join(", ", names)}."
                );
            var isPng = parsed.GetValue(format)?.ToLowerInvariant() switch
            {
                null => output.PathIn(parsed)?.EndsWith(".png", StringComparison.OrdinalIgnoreCase) == true,
                "png" => true,
                "readmemh" => false,
                var other => throw new UsageException($"'{other}' is no format for a pattern. Use png or readmemh."),
            };
            var mode =
                isPng && panel.Modes.Count == 0 && parsed.GetValue(modeName) is null
                    ? null
                    : ModeOf(panel, parsed.GetValue(modeName));
            var (width, height) = (
                mode?.HActivePixels ?? panel.Summary.WidthPixels ?? 0,
                mode?.VActiveLines ?? panel.Summary.HeightPixels ?? 0
            );
            if ((long)width * height is 0 or > MostPixels)
            {
                throw new UsageException(
                    $"A pattern needs a size of 1 to {MostPixels} pixels, and {panel.Model} has {width} × {height}."
                );
            }

            var wire = isPng ? null : WireOf(panel, mode!, parsed.GetValue(mapping));
            return output.Write(
                parsed,
                Draw,
                wire is LvdsFormat { Strap: { } strap } lvds
                    ? [$"The mapping is {lvds.Mapping.ToString().ToUpperInvariant()}. {strap}."]
                    : []
            );

            void Draw(Stream stream)
            {
                var frame = new Pixel[width * height];
                pattern.Draw(frame, width, height, mode?.PixelsPerClock ?? 1);
                if (wire is null)
                {
                    WritePng(frame, width, height, stream);
                }
                else
                {
                    WriteVectors(frame, height, wire, stream);
                }
            }
        });
    }

    /// <summary>A pattern does not depend on the frame rate, so modes of one size and lane count need no choice.</summary>
    private static ModeSpec ModeOf(PanelSpec panel, string? name) =>
        PanelArgument
            .Modes(panel, name)
            .DistinctBy(mode => (mode.HActivePixels, mode.VActiveLines, mode.PixelsPerClock))
            .ToList()
            is [var only]
            ? only
            : PanelArgument.OneMode(panel, name);

    private static WireFormat WireOf(PanelSpec panel, ModeSpec mode, LvdsMapping? mapping) =>
        (panel.Interface, mapping) switch
        {
            (PanelInterface.Lvds, _) => new LvdsFormat(
                panel,
                mode,
                mapping ?? panel.Link.Mappings.Cast<LvdsMapping?>().FirstOrDefault()
            ),
            (PanelInterface.VByOne, null) => new VByOneFormat(panel, mode),
            (PanelInterface.VByOne, _) => throw new UsageException(
                $"--mapping is for LVDS, and {panel.Model} takes V-by-One."
            ),
            _ => throw new UsageException(
                $"Vectors need an LVDS or V-by-One panel, and the interface of {panel.Model} is '{LinkReader.NameOf(panel.Interface)}'. Write a PNG."
            ),
        };

    private static void WritePng(Pixel[] frame, int width, int height, Stream stream)
    {
        var bytes = new byte[frame.Length * 3];
        for (var index = 0; index < frame.Length; index++)
        {
            (bytes[3 * index], bytes[(3 * index) + 1], bytes[(3 * index) + 2]) = (
                (byte)(frame[index].Red >> 2),
                (byte)(frame[index].Green >> 2),
                (byte)(frame[index].Blue >> 2)
            );
        }

        new ImageWriter().WritePng(bytes, width, height, ColorComponents.RedGreenBlue, stream);
    }

    private static void WriteVectors(Pixel[] frame, int height, WireFormat format, Stream stream)
    {
        var wire = new byte[format.ByteCount(height)];
        format.Pack(frame, wire);
        var (laneBytes, word) = (wire.Length / format.Lanes, new byte[format.Lanes * format.BytesPerClock]);
        using var text = new StreamWriter(stream, Encoding.ASCII, leaveOpen: true) { NewLine = "\n" };
        text.WriteLine(
            $"// One word a clock, active pixels only: {format.Lanes} lanes of {format.BytesPerClock} bytes, with byte 0 of lane 0 lowest."
        );
        text.WriteLine($"// reg [{(8 * word.Length) - 1}:0] frame [0:{(laneBytes / format.BytesPerClock) - 1}];");
        for (var start = 0; start < laneBytes; start += format.BytesPerClock)
        {
            for (var index = 0; index < word.Length; index++)
            {
                word[^(index + 1)] = wire[
                    (index / format.BytesPerClock * laneBytes) + start + (index % format.BytesPerClock)
                ];
            }

            text.WriteLine(Convert.ToHexString(word));
        }
    }
}
