namespace PanelSdk.Formats;

/// <summary>Finds a panel's settings: in its description, or else where a driver of its own sets them in code.</summary>
internal sealed class LinuxCSettings(LinuxCPanel panel, CFile source)
{
    private const int ConnectorArgument = 3;

    private readonly HashSet<string> _read = [LinuxCPanel.InnerField, "delay", "num_modes", "num_timings"];

    public LinuxCPanel Panel => panel;

    /// <summary>The connector type that every call of drm_panel_init names, if they agree.</summary>
    public string? RegisteredConnector =>
        source
            .CallsOf("drm_panel_init")
            .Select(arguments => arguments.ElementAtOrDefault(ConnectorArgument) is [var name] ? name.Text : null)
            .Distinct()
            .ToList()
            is [var only]
            ? only
            : null;

    public CValue? Described(params string[] paths)
    {
        _read.UnionWith(paths.Select(path => path.Split('.')[0]));
        return panel.Field(paths);
    }

    /// <summary>
    /// A field of the connector's display_info or of the DSI device, if the driver always sets it to one constant.
    /// </summary>
    public CValue? Assigned(string field)
    {
        var statements = source
            .Assignments.Where(statement =>
                statement.Path is [.., "display_info" or "info" or "dsi", var last] && last == field
            )
            .ToList();
        var isConstant =
            statements is [{ Value.Number: { } number }, ..]
            && statements.TrueForAll(statement => statement.Value.Number == number);
        return isConstant && statements.Exists(statement => !statement.MayNotRun) ? statements[0].Value : null;
    }

    public CValue? Find(string field) => Described(field) ?? Assigned(field);

    public void NoteUnread(List<string> notes)
    {
        var read = _read.Concat(panel.TimingFields.SelectMany(one => new[] { one.Field, $"num_{one.Field}" })).ToList();
        foreach (var description in panel.Descriptions)
        {
            LinuxCFields.NoteUnread(description, read, notes);
            if (description.Entries?.FirstOrDefault(entry => entry.Path.Count == 0) is { } unnamed)
            {
                notes.Add(
                    $"{unnamed.Value.Place}: '{unnamed.Value.Text}' names no field, and what it sets is not read."
                );
            }
        }

        if (!panel.IsPanelDesc && source.Assignments.Count > 0)
        {
            notes.Add("What the driver's code does, such as its commands and its sleeps, is not read.");
        }
    }
}
