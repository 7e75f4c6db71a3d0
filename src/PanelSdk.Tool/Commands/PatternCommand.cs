using System.CommandLine;
using PanelSdk.Patterns;
using PanelSdk.Wire;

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
            var panel = PanelArgument.Resolve(parsed.GetRequiredValue(name));
            var pattern = FindPattern(parsed.GetRequiredValue(patternName), names);
            var isPng = IsPng(parsed.GetValue(format), output.PathIn(parsed));
            var mode = ModeOf(panel, parsed.GetValue(modeName), isPng);
            var (width, height) = SizeOf(panel, mode);
            var wire = isPng ? null : WireOf(panel, mode!, parsed.GetValue(mapping));
            return output.Write(parsed, Draw, StrapNotes(wire));

            void Draw(Stream stream)
            {
                var frame = new Pixel[width * height];
                pattern.Draw(frame, width, height, mode?.PixelsPerClock ?? 1);
                if (wire is null)
                {
                    FrameFiles.WritePng(frame, width, height, stream);
                }
                else
                {
                    FrameFiles.WriteVectors(frame, height, wire, stream);
                }
            }
        });
    }

    private static TestPattern FindPattern(string typed, List<string> names) =>
        TestPattern.Find(typed)
        ?? throw new UsageException(
            $"'{typed}' is no pattern.{Lookup.DidYouMean(typed, names)} The patterns are: {string.Join(", ", names)}."
        );

    private static bool IsPng(string? format, string? path) =>
        format?.ToLowerInvariant() switch
        {
            null => path?.EndsWith(".png", StringComparison.OrdinalIgnoreCase) == true,
            "png" => true,
            "readmemh" => false,
            var other => throw new UsageException($"'{other}' is no format for a pattern. Use png or readmemh."),
        };

    /// <summary>Null for a picture of a panel that has no modes: that needs only the panel's size.</summary>
    private static ModeSpec? ModeOf(PanelSpec panel, string? name, bool isPng)
    {
        if (name is not null)
        {
            return PanelArgument.OneMode(panel, name);
        }

        if (isPng && panel.Modes.Count == 0)
        {
            return null;
        }

        return PanelDefaults.PatternMode(panel) ?? PanelArgument.OneMode(panel, name: null);
    }

    private static (int Width, int Height) SizeOf(PanelSpec panel, ModeSpec? mode)
    {
        var width = mode?.HActivePixels ?? panel.Summary.WidthPixels ?? 0;
        var height = mode?.VActiveLines ?? panel.Summary.HeightPixels ?? 0;
        if ((long)width * height is 0 or > MostPixels)
        {
            throw new UsageException(
                $"A pattern needs a size of 1 to {MostPixels} pixels, and {panel.Model} has {width} × {height}."
            );
        }

        return (width, height);
    }

    private static WireFormat WireOf(PanelSpec panel, ModeSpec mode, LvdsMapping? mapping) =>
        panel.Interface switch
        {
            PanelInterface.Lvds => new LvdsFormat(panel, mode, mapping ?? PanelDefaults.Mapping(panel)),
            PanelInterface.VByOne when mapping is null => new VByOneFormat(panel, mode),
            PanelInterface.VByOne => throw new UsageException(
                $"--mapping is for LVDS, and {panel.Model} takes V-by-One."
            ),
            _ => throw new UsageException(
                "Vectors need an LVDS or V-by-One panel, "
                    + $"and the interface of {panel.Model} is '{InterfaceNames.Of(panel.Interface)}'. Write a PNG."
            ),
        };

    private static string[] StrapNotes(WireFormat? wire)
    {
        if (wire is not LvdsFormat { Strap: { } strap } lvds)
        {
            return [];
        }

        var mapping = lvds.Mapping.ToString().ToUpperInvariant();
        return [$"The mapping is {mapping}. {strap}."];
    }
}
