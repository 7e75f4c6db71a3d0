using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Finds the panel in device-tree source, and hands it to the reader of its binding.</summary>
internal static partial class DeviceTreeImport
{
    private static ReadOnlySpan<byte> CompiledMagic => [0xD0, 0x0D, 0xFE, 0xED];

    public static bool Recognizes(InputFile file) =>
        file.Bytes.AsSpan().StartsWith(CompiledMagic) || Signature().IsMatch(file.Text);

    public static PanelDraft Read(InputFile file)
    {
        if (file.Bytes.AsSpan().StartsWith(CompiledMagic))
        {
            throw file.Error(
                null,
                "The file is a compiled device tree. Turn it into source with 'dtc -I dtb -O dts', and give that."
            );
        }

        var preprocessor = new DtsPreprocessor(file);
        var tree = new DtsTree(file.Path, preprocessor.Run());
        var notes = Omissions(preprocessor).ToList();
        var timings = tree
            .Nodes.Where(node => AmlogicNode.Is(node) || TimingNode.Is(node))
            .Take(DtsLimits.Timings + 1)
            .ToList();
        if (timings.Count is 0 or > DtsLimits.Timings)
        {
            throw timings.Count == 0
                ? NoTiming(file, tree, notes)
                : DtsLimits.Exceeded(
                    timings[^1].Place,
                    $"The file has more than the limit of {DtsLimits.Timings} timing nodes"
                );
        }

        var panels = Chosen(file, timings)
            .GroupBy(node => AmlogicNode.Is(node) ? node : TimingNode.ListOf(node) ?? node)
            .ToList();
        if (panels.Count > 1 && (panels.Count > 2 || !AreTwins(panels[0].Key, panels[1].Key)))
        {
            throw file.Error(
                null,
                $"The file has {panels.Count} panels{(file.Node is null ? "" : $" under '{file.Node}'")}. Pick one with --node, by name, label or path: {string.Join("; ", panels.Select(panel => Describe(panel.Key)))}."
            );
        }

        List<DtsNode> nodes = [.. panels[0]];
        var panel = AmlogicNode.Is(nodes[0]) ? AmlogicNode.Read(nodes[0], file) : TimingNode.Read(nodes, tree, file);
        panel.Notes.AddRange(
            nodes
                .Where(node => node.UnknownMacros.Count > 0)
                .Select(node =>
                    $"{node.Place}: '{node.Name}' uses macros that are not defined, and what they set is not read: {List(node.UnknownMacros)}."
                )
        );
        panel.Notes.AddRange(panels.Skip(1).Select(twin => $"{twin.Key.Path} is the same as {panels[0].Key.Path}."));
        panel.Notes.AddRange(notes);
        return panel;
    }

    private static IEnumerable<string> Omissions(DtsPreprocessor preprocessor)
    {
        if (preprocessor.UnreadIncludes.Count > 0)
        {
            yield return $"Includes that are not beside the file were not read: {List(preprocessor.UnreadIncludes)}.";
        }

        if (preprocessor.TakenAsUndefined.Count > 0)
        {
            yield return $"Conditions were decided with these macros undefined: {List(preprocessor.TakenAsUndefined)}. If your build defines one, run the file through cpp first.";
        }

        if (preprocessor.SkippedConditions.Count > 0)
        {
            yield return $"Conditions that cannot be evaluated were taken as false: {List(preprocessor.SkippedConditions)}.";
        }
    }

    private static string List(IEnumerable<string> names) =>
        names.Distinct().ToList() is var all && all.Count > 5
            ? $"{string.Join(", ", all.Take(5))} and {all.Count - 5} more"
            : string.Join(", ", all);

    private static InputFileException NoTiming(InputFile file, DtsTree tree, List<string> notes)
    {
        var panel = tree.Nodes.FirstOrDefault(node =>
            PanelName().IsMatch(node.Name) && node.Text("compatible") is not null
        );
        return panel is null
            ? file.Error(
                null,
                string.Join(
                    ' ',
                    [
                        "The device tree has no panel-timing, display-timings or Amlogic panel node. Give the file that has one.",
                        .. notes,
                    ]
                )
            )
            : panel.Place.Error(
                string.Join(
                    ' ',
                    [
                        $"'{panel.Name}' has only compatible = \"{panel.Text("compatible")}\", so its timing is in the driver, such as panel-simple.c. Copy it from there into a panel-timing node.",
                        .. notes,
                    ]
                )
            );
    }

    private static List<DtsNode> Chosen(InputFile file, List<DtsNode> timings)
    {
        if (file.Node is not { } wanted)
        {
            return timings;
        }

        var names = timings
            .SelectMany(node => node.SelfAndAncestors())
            .Distinct()
            .ToDictionary(
                node => node,
                node =>
                    (string[])
                        [
                            .. node.Labels,
                            node.Name.TrimStart('&'),
                            node.Name.Split('@')[0],
                            node.Path,
                            node.Text("model_name") ?? node.Name,
                        ]
            );
        foreach (var same in new Func<string, string, bool>[] { string.Equals, Lookup.Same })
        {
            var named = names
                .Where(entry => entry.Value.Any(name => same(name, wanted) || same(name, wanted.TrimStart('&'))))
                .Select(entry => entry.Key)
                .ToHashSet();
            if (named.Count > 0)
            {
                return timings.FindAll(node => node.SelfAndAncestors().Any(named.Contains));
            }
        }

        throw file.Error(
            null,
            $"No node with a timing is named '{wanted}'.{Lookup.DidYouMean(wanted, names.Values.SelectMany(all => all))} Use one of: {string.Join("; ", timings.Select(Describe))}."
        );
    }

    private static string Describe(DtsNode node) =>
        node.Path
        + (
            node.Labels.Append(node.Text("model_name")).OfType<string>().ToList() is [_, ..] names
                ? $" ({List(names)})"
                : ""
        )
        + $" at {node.Place}";

    /// <summary>Boards repeat one list of timings for each output that can drive the panel.</summary>
    private static bool AreTwins(DtsNode left, DtsNode right)
    {
        static IEnumerable<string> Content(DtsNode node) =>
            node.SelfAndDescendants()
                .SelectMany(inner => inner.Properties.Values)
                .SelectMany(property => property.Value.Select(token => token.Text).Prepend(property.Name));
        static IEnumerable<string?> Owner(DtsNode node) =>
            [node.Parent?.Text("compatible"), node.Parent?.Text("data-mapping"), node.Parent?.Text("fsl,data-mapping")];
        return Content(left).SequenceEqual(Content(right)) && Owner(left).SequenceEqual(Owner(right));
    }

    [GeneratedRegex(
        """/dts-v1/|\b(hactive|basic_setting)\s*=|\bcompatible\s*=\s*"|(^|\n)[ \t]*(/|&\w+)\s*\{|(^|\n)(#include|/include/)[ \t]*["<][^\n]*\.dtsi?[">]""",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Signature();

    [GeneratedRegex(@"^&?((lcd|lvds|dsi|edp)[-_]?)?(panel|display|lcd)([-_]?(\d+|lvds\d*|dsi|edp|dpi|rgb))?(@.*)?$")]
    private static partial Regex PanelName();
}
