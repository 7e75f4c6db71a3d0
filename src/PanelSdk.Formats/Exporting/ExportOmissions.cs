namespace PanelSdk.Formats;

/// <summary>Names the parts that a spec has and a format cannot hold. Each writer notes the single values that it drops.</summary>
internal static class ExportOmissions
{
    /// <summary>Null if nothing is left out.</summary>
    public static string? Note(ExportRequest request, SpecParts held)
    {
        List<string> missing = [.. PartsOf(request).Where(part => !held.HasFlag(part.Kind)).Select(part => part.Name)];
        return missing.Count == 0
            ? null
            : $"The format has no place for these parts of the spec: {string.Join("; ", missing)}.";
    }

    private static IEnumerable<(SpecParts Kind, string Name)> PartsOf(ExportRequest request)
    {
        var panel = request.Panel;
        if (panel.Connectors.Count > 0)
        {
            yield return (SpecParts.Pins, "pins");
        }

        if (request.Setup.Link != new SourceLink())
        {
            yield return (SpecParts.Link, "the link's interface, lanes, bits and mapping");
        }

        if (request.Timing?.Mode.Limits.Any(limit => limit.Min != limit.Max) == true)
        {
            yield return (SpecParts.TimingLimits, "the timing's limits");
        }

        if (panel.Modes.Count > 1)
        {
            yield return (SpecParts.OtherModes, "the other modes");
        }

        if (panel.Power.Delays.Count > 0 || panel.Power.Sequences.Count > 0)
        {
            yield return (SpecParts.PowerSequences, "power sequences and delays");
        }

        var tables = panel
            .Tables.Where(table => table.Kind != TableKind.General)
            .Select(table => table.Kind.ToString())
            .ToList();
        if (tables.Count > 0)
        {
            yield return (SpecParts.Tables, $"the tables {WordList.And(tables)}");
        }

        if (panel.Labels.Count > 0)
        {
            yield return (SpecParts.Labels, "labels");
        }

        if (panel.Errata.Count > 0 || panel.Gaps.Count > 0)
        {
            yield return (SpecParts.ErrataAndGaps, "errata and gaps");
        }
    }
}
