using PanelSdk.Specs;

namespace PanelSdk.Datasheets;

/// <summary>Holds a draft to the checks of a spec file. What they refuse becomes a comment, with their reason.</summary>
internal static class DraftLint
{
    // Each pass settles every error that shows. One can hide another, but not many deep.
    private const int MostPasses = 20;

    /// <summary>Null if errors remain that no row is to blame for. Otherwise the file, which may have warnings.</summary>
    public static SpecFile? Mend(DraftNode root)
    {
        for (var pass = 0; pass < MostPasses; pass++)
        {
            var text = new DraftText(root);
            var file = SpecFile.Parse(text.ToString(), "draft");
            if (file.Errors.Count == 0)
            {
                return file;
            }

            foreach (var error in file.Errors)
            {
                var node = text.NodeAt(error.Position.Line);
                var isLate = pass >= MostPasses / 2 || node is { IsSideNote: true } or { Doubt: not null };
                (isLate ? ParentOf(node, root) : node)?.DoubtAll(error.Message);
            }
        }

        return null;
    }

    /// <summary>The errors of one mode alone, with the row that each is at.</summary>
    public static List<(SpecError Error, DraftNode? Row)> ErrorsOf(DraftNode mode)
    {
        var root = new DraftNode("");
        root.Add(new("format") { Value = "1" });
        root.Add(new("model") { Value = "The panel" });
        root.Map("modes").Add(mode);
        var text = new DraftText(root);
        return
        [
            .. SpecFile
                .Parse(text.ToString(), "draft")
                .Errors.Select(error => (error, text.NodeAt(error.Position.Line))),
        ];
    }

    /// <summary>The map that holds a node. A key at the top is its own.</summary>
    private static DraftNode? ParentOf(DraftNode? node, DraftNode map)
    {
        if (node is not null && map.Children.Contains(node))
        {
            return map.Key.Length == 0 ? node : map;
        }

        return map.Children.Select(child => ParentOf(node, child)).FirstOrDefault(parent => parent is not null);
    }
}
