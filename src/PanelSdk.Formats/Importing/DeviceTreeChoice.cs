namespace PanelSdk.Formats;

/// <summary>The one panel of a device tree that the user means.</summary>
/// <param name="Timings">Its nodes that have a timing.</param>
/// <param name="TwinNote">Says so if the file has the same panel a second time.</param>
internal sealed record DeviceTreeChoice(List<DtsNode> Timings, string? TwinNote)
{
    private static readonly string[] LinkProperties =
    [
        "compatible",
        "data-mapping",
        "data-mirror",
        "bus-format",
        "fsl,data-mapping",
        "fsl,data-width",
    ];

    /// <exception cref="InputFileException">The node that the user named, or none, leaves no one panel.</exception>
    public static DeviceTreeChoice Make(InputFile file, List<DtsNode> timings)
    {
        var candidates = file.Node is null ? timings : TimingsUnder(file.Node, timings, file);
        var panels = candidates.GroupBy(PanelOf).ToList();
        if (panels is [var only])
        {
            return new DeviceTreeChoice([.. only], TwinNote: null);
        }

        if (panels is [var first, var second] && AreTwins(first.Key, second.Key))
        {
            return new DeviceTreeChoice([.. first], $"{second.Key.Path} is the same as {first.Key.Path}.");
        }

        var scope = file.Node is null ? "" : $" under '{file.Node}'";
        var choices = Describe(panels.Select(panel => panel.Key));
        throw file.Error(
            line: null,
            $"The file has {panels.Count} panels{scope}. Pick one with --node, by name, label or path: {choices}."
        );
    }

    private static List<DtsNode> TimingsUnder(string wanted, List<DtsNode> timings, InputFile file)
    {
        var nodes = timings.SelectMany(timing => timing.SelfAndAncestors()).Distinct().ToList();
        var named = NodesNamed(wanted, nodes, string.Equals);
        if (named.Count == 0)
        {
            named = NodesNamed(wanted, nodes, Lookup.Same);
        }

        if (named.Count == 0)
        {
            var suggestion = Lookup.DidYouMean(wanted, nodes.SelectMany(NamesOf));
            throw file.Error(
                line: null,
                $"No node with a timing is named '{wanted}'.{suggestion} Use one of: {Describe(timings)}."
            );
        }

        return timings.FindAll(timing => named.Overlaps(timing.SelfAndAncestors()));
    }

    private static HashSet<DtsNode> NodesNamed(string wanted, List<DtsNode> nodes, Func<string, string, bool> areSame)
    {
        var wantedLabel = wanted.TrimStart('&');
        return nodes.Where(node => NamesOf(node).Any(IsWanted)).ToHashSet();

        bool IsWanted(string name) => areSame(name, wanted) || areSame(name, wantedLabel);
    }

    private static string[] NamesOf(DtsNode node)
    {
        var withoutReferenceMark = node.Name.TrimStart('&');
        var withoutAddress = node.Name.Split('@')[0];
        var model = node.Text("model_name") ?? node.Name;
        return [.. node.Labels, withoutReferenceMark, withoutAddress, node.Path, model];
    }

    private static DtsNode PanelOf(DtsNode timing) =>
        AmlogicImport.IsPanel(timing) ? timing : LinuxImport.ListOf(timing);

    /// <summary>Boards repeat one list of timings for each output that can drive the panel.</summary>
    private static bool AreTwins(DtsNode left, DtsNode right) =>
        ContentOf(left).SequenceEqual(ContentOf(right)) && LinkOf(left).SequenceEqual(LinkOf(right));

    private static IEnumerable<string> ContentOf(DtsNode node)
    {
        foreach (var property in node.SelfAndDescendants().SelectMany(inner => inner.Properties.Values))
        {
            yield return property.Name;
            foreach (var token in property.Value)
            {
                yield return token.Text;
            }
        }
    }

    private static IEnumerable<string?> LinkOf(DtsNode node) =>
        LinkProperties.Select(name => ValueText(node.Parent?[name]));

    private static string? ValueText(DtsProperty? property) =>
        property is null ? null : string.Concat(property.Value.Select(token => token.Text));

    private static string Describe(IEnumerable<DtsNode> nodes) => string.Join("; ", nodes.Select(DescribeNode));

    private static string DescribeNode(DtsNode node)
    {
        List<string> otherNames = [.. node.Labels];
        if (node.Text("model_name") is { } model)
        {
            otherNames.Add(model);
        }

        return otherNames.Count == 0
            ? $"{node.Path} at {node.Place}"
            : $"{node.Path} ({DtsNames.Shortlist(otherNames)}) at {node.Place}";
    }
}
