using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Parses a device tree, and hands its panel to the reader of the binding: Linux's or Amlogic's.</summary>
internal static partial class DeviceTreeImport
{
    private const string VersionTag = "/dts-v1/";
    private const string TimingProperty = @"\b(hactive|basic_setting)\s*=";
    private const string CompatibleProperty = @"\bcompatible\s*=\s*""";
    private const string RootOrOverride = @"(^|\n)[ \t]*(/|&\w+)\s*\{";
    private const string TreeInclude = """(^|\n)(#include|/include/)[ \t]*["<][^\n]*\.dtsi?[">]""";

    private static ReadOnlySpan<byte> CompiledMagic => [0xD0, 0x0D, 0xFE, 0xED];

    public static bool Recognizes(InputFile file) =>
        IsCompiled(file) || (MayBeSource(file) && Signature().IsMatch(file.Text));

    public static PanelDraft Read(InputFile file)
    {
        if (IsCompiled(file))
        {
            throw file.Error(
                line: null,
                "The file is a compiled device tree. Turn it into source with 'dtc -I dtb -O dts', and give that."
            );
        }

        var preprocessor = new DtsPreprocessor(file);
        var tree = DtsParser.Parse(file.Path, preprocessor.Run());
        var omissions = preprocessor.Omissions().ToList();

        var timings = FindTimings(tree);
        if (timings.Count == 0)
        {
            throw NoTiming(file, tree, omissions);
        }

        var choice = DeviceTreeChoice.Make(file, timings);
        var panel = AmlogicImport.IsPanel(choice.Timings[0])
            ? AmlogicImport.Read(choice.Timings[0], file)
            : LinuxImport.Read(choice.Timings, tree, file, preprocessor.HasUnreadNodes);
        NoteUnknownMacros(choice.Timings, panel.Notes);
        if (choice.TwinNote is not null)
        {
            panel.Notes.Add(choice.TwinNote);
        }

        panel.Notes.AddRange(omissions);
        return panel;
    }

    private static bool IsCompiled(InputFile file) => file.Bytes.AsSpan().StartsWith(CompiledMagic);

    private static List<DtsNode> FindTimings(DtsTree tree)
    {
        List<DtsNode> timings = [];
        foreach (var node in tree.Nodes.Where(HasTiming))
        {
            if (timings.Count == DtsLimits.Timings)
            {
                throw CLimits.Exceeded(
                    node.Place,
                    $"The file has more than the limit of {DtsLimits.Timings} timing nodes"
                );
            }

            timings.Add(node);
        }

        return timings;
    }

    private static bool HasTiming(DtsNode node) => AmlogicImport.IsPanel(node) || LinuxImport.IsTiming(node);

    private static InputFileException NoTiming(InputFile file, DtsTree tree, List<string> omissions)
    {
        var afterword = string.Concat(omissions.Select(omission => $" {omission}"));
        var panel = tree.Nodes.FirstOrDefault(IsPanelWithDriver);
        if (panel is null)
        {
            return file.Error(
                line: null,
                "The device tree has no panel-timing, display-timings or Amlogic panel node. "
                    + $"Give the file that has one.{afterword}"
            );
        }

        var compatible = panel.Text("compatible");
        return panel.Place.Error(
            $"'{panel.Name}' has only compatible = \"{compatible}\", so its timing is in the driver, "
                + $"such as panel-simple.c. Give that file, with --node {compatible}.{afterword}"
        );
    }

    private static bool IsPanelWithDriver(DtsNode node) =>
        PanelName().IsMatch(node.Name) && node.Text("compatible") is not null;

    /// <summary>A binary EDID may have a brace by chance.</summary>
    private static bool MayBeSource(InputFile file) =>
        file.HasAny(VersionTag, "hactive", "basic_setting", "compatible", ".dts")
        || (file.HasAny("{") && !EdidImport.IsBinary(file));

    private static void NoteUnknownMacros(List<DtsNode> timings, List<string> notes)
    {
        foreach (var node in timings.Where(timing => timing.UnknownMacros.Count > 0))
        {
            notes.Add(
                $"{node.Place}: '{node.Name}' uses macros that are not defined, "
                    + $"and what they set is not read: {DtsNames.Shortlist(node.UnknownMacros)}."
            );
        }
    }

    [GeneratedRegex(
        $"{VersionTag}|{TimingProperty}|{CompatibleProperty}|{RootOrOverride}|{TreeInclude}",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Signature();

    [GeneratedRegex(@"^&?((lcd|lvds|dsi|edp)[-_]?)?(panel|display|lcd)([-_]?(\d+|lvds\d*|dsi|edp|dpi|rgb))?(@.*)?$")]
    private static partial Regex PanelName();
}
