namespace PanelSdk.Formats;

/// <summary>Finds a driver's panels, and the one that the user means.</summary>
internal sealed class LinuxCChoice
{
    private readonly InputFile _file;
    private readonly List<LinuxCPanel> _panels;
    private readonly List<LinuxCPanel> _timingsOfPanels;
    private readonly List<(string Compatible, CValue Entry)> _withoutPanel = [];

    public LinuxCChoice(InputFile file, CFile source)
    {
        _file = file;
        var variables = source
            .Definitions.Where(definition => definition is { IsMacro: false, Value.Entries: not null })
            .ToList();
        var timings = variables
            .Where(variable => LinuxCTiming.Of(variable).Count > 0)
            .Select(variable => new LinuxCPanel(variable, IsDescribed: false))
            .ToList();
        var described = variables
            .SelectMany(SelfOrRows)
            .Select(variable => new LinuxCPanel(variable, IsDescribed: true))
            .Where(panel => panel.TimingFields.Any())
            .ToList();
        var used = described.SelectMany(TimingNamesOf).ToHashSet();
        _timingsOfPanels = timings.FindAll(timing => used.Contains(timing.Name));
        _panels = [.. described, .. timings.Where(timing => !used.Contains(timing.Name))];
        ReadMatchTables(variables);
    }

    /// <summary>The panel, and its compatible if it has one.</summary>
    /// <exception cref="InputFileException">The name that the user gave, or none, leaves no one panel.</exception>
    public (LinuxCPanel Panel, string? Compatible) Make()
    {
        if (_panels.Count == 0)
        {
            throw _file.Error(
                line: null,
                "The file has no drm_display_mode or display_timing with an initialiser. "
                    + "Give the file that has one. A generic driver takes its timing from the device tree or the EDID."
            );
        }

        var candidates = _file.Node is { } node ? Named(node) : _panels;
        if (candidates is not [var panel])
        {
            throw Several(candidates);
        }

        var wanted = panel.Compatibles.Find(compatible => _file.Node is not null && Selects(_file.Node, compatible));
        return (panel, wanted ?? panel.Compatibles.FirstOrDefault());
    }

    /// <summary>In a table whose rows each hold a mode, each row is a panel, named like <c>table[0]</c>.</summary>
    private static IEnumerable<CDefinition> SelfOrRows(CDefinition variable)
    {
        var isTable =
            variable.Value.Entries is [{ Path: [] or [['[', ..]], Value.Entries: { } firstRow }, ..]
            && firstRow.Any(field =>
                field.Value.Entries is not null && LinuxCTiming.Behind(field.Value, variable.Name).Count > 0
            );
        return isTable
            ? variable.Value.Items!.Select(
                (row, index) => variable with { Name = $"{variable.Name}[{Numbers.Text(index)}]", Value = row }
            )
            : [variable];
    }

    private static IEnumerable<string> TimingNamesOf(LinuxCPanel panel) =>
        panel.TimingFields.SelectMany(field => field.Timings).Select(timing => timing.Name);

    /// <summary>A compatible may be given without its vendor.</summary>
    private static bool Selects(string wanted, string compatible) =>
        Lookup.Same(wanted, compatible) || Lookup.Same(wanted, compatible.Split(',')[^1]);

    private static string Choices(IEnumerable<LinuxCPanel> panels) =>
        DtsNames.Shortlist(panels.Select(panel => $"'{panel.Compatibles.FirstOrDefault() ?? panel.Name}'"));

    private void ReadMatchTables(List<CDefinition> variables)
    {
        var byName = _panels.Concat(_timingsOfPanels).ToLookup(panel => panel.Name);
        foreach (var entry in variables.SelectMany(variable => variable.Value.SelfAndNestedLists()))
        {
            if (!entry.MemberNames.Contains("compatible") || entry["compatible"]!.Quoted is not { } compatible)
            {
                continue;
            }

            // A driver for one panel needs no data to tell which it is.
            var data = entry["data"];
            List<LinuxCPanel> selected =
                data is null && _panels.Count == 1 ? _panels : [.. byName[data?.Target?.Name ?? ""]];
            selected.ForEach(panel => panel.Compatibles.Add(compatible));
            if (selected.Count == 0)
            {
                _withoutPanel.Add((compatible, entry));
            }
        }
    }

    private List<LinuxCPanel> Named(string wanted)
    {
        List<LinuxCPanel> all = [.. _panels, .. _timingsOfPanels];
        var users = _panels.FindAll(panel => TimingNamesOf(panel).Contains(wanted));
        List<LinuxCPanel>[] byPreference =
        [
            all.FindAll(panel => panel.Compatibles.Contains(wanted)),
            users.Count == 1 ? users : [],
            all.FindAll(panel => panel.Name == wanted),
            all.FindAll(panel =>
                Lookup.Same(panel.Name, wanted) || panel.Compatibles.Exists(compatible => Selects(wanted, compatible))
            ),
        ];
        return Array.Find(byPreference, found => found.Count > 0) ?? throw NotFound(wanted, all);
    }

    private InputFileException NotFound(string wanted, List<LinuxCPanel> all)
    {
        if (_withoutPanel.Find(match => Selects(wanted, match.Compatible)) is ({ } compatible, var entry))
        {
            return entry.Place.Error(
                $"The entry for '{compatible}' points to no one timing, so the driver chooses as it runs. "
                    + "Import the device tree or the EDID if it is from there, "
                    + $"or pick one with --node: {Choices(_panels)}."
            );
        }

        var compatibles = all.SelectMany(panel => panel.Compatibles).ToList();
        var names = compatibles
            .Concat(compatibles.Select(name => name.Split(',')[^1]))
            .Concat(all.Select(panel => panel.Name));
        return _file.Error(
            line: null,
            $"No panel is named '{wanted}'.{Lookup.DidYouMean(wanted, names)} Use a compatible or a struct's "
                + $"name: {Choices(_panels)}."
        );
    }

    private InputFileException Several(List<LinuxCPanel> panels)
    {
        var first = panels[0].Definition;
        if (
            panels.TrueForAll(panel => panel.Name == first.Name)
            && first.Branch.FirstOpenIn(panels[1].Definition.Branch) is { } condition
        )
        {
            return CChoice.Undecided(first.Place, condition).Error($"'{first.Name}'");
        }

        var scope = _file.Node is null ? "" : $" named '{_file.Node}'";
        return _file.Error(
            line: null,
            $"The file has {Numbers.Text(panels.Count)} panels{scope}. "
                + $"Pick one with --node, by its compatible or its struct's name: {Choices(panels)}."
        );
    }
}
