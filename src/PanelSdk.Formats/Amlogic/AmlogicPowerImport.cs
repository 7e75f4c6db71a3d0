namespace PanelSdk.Formats;

/// <summary>Reads power_on_step or power_off_step.</summary>
internal static class AmlogicPowerImport
{
    /// <summary>The steps before the end mark. A broken property has none, and leaves a note.</summary>
    public static List<AmlogicPowerStep> Read(DtsProperty? property, List<string> notes)
    {
        if (property is null)
        {
            return [];
        }

        var cells = DtsValues.Optional(property, AmlogicPowerStep.CellCount, notes) ?? [];
        var rows = cells.Chunk(AmlogicPowerStep.CellCount).TakeWhile(row => !IsEndMark(row)).ToList();
        var hasShortRow = rows.Exists(row => row.Length < AmlogicPowerStep.CellCount);
        if (hasShortRow || rows.Count > DtsLimits.PowerSteps)
        {
            notes.Add(
                $"{property.Place}: '{property.Name}' is left out. "
                    + $"It must be at most {DtsLimits.PowerSteps} steps of four cells."
            );
            return [];
        }

        return rows.ConvertAll(ToStep);
    }

    private static bool IsEndMark(uint[] row) => row[0] == AmlogicPowerStep.EndType;

    private static AmlogicPowerStep ToStep(uint[] row) =>
        new(Type: row[0], Index: row[1], Value: row[2], DelayMilliseconds: row[3]);
}
