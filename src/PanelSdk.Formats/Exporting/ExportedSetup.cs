namespace PanelSdk.Formats;

/// <summary>Makes the setup that a writer takes: the source's preferred timing, completed from the datasheet.</summary>
internal static class ExportedSetup
{
    /// <param name="stated">What the source sends.</param>
    /// <param name="review">Its review, whose first timing is legal.</param>
    /// <param name="panel">The panel.</param>
    /// <param name="notes">Gets a note for each of the source's settings that is not carried over.</param>
    public static SourceSetup Complete(SourceSetup stated, PanelReview review, PanelSpec panel, List<string> notes)
    {
        var datasheet = SourceSetup.For(panel, review.Timings[0].Timing!);
        var own = review.PreferredTiming!;
        var usual = datasheet.Timings[0];
        var timing = WithPolaritiesOf(usual, own) with
        {
            Horizontal = own.Horizontal.HasPorches ? own.Horizontal : usual.Horizontal,
            Vertical = own.Vertical.HasPorches ? own.Vertical : usual.Vertical,
        };

        var failed = review.Findings.Where(finding => finding.Verdict == PanelVerdict.Fail);
        notes.AddRange(failed.Select(finding => $"Not carried over, since it fails: {finding.Message}"));
        NoteLeftBehind(stated, own, notes);
        return new() { Timings = new(timing), Link = Complete(stated.Link, datasheet.Link, panel, notes) };
    }

    /// <summary>Where the datasheet states a polarity, it wins.</summary>
    private static SourceTiming WithPolaritiesOf(SourceTiming datasheet, SourceTiming timing) =>
        timing with
        {
            HSyncPolarity = datasheet.HSyncPolarity ?? timing.HSyncPolarity,
            VSyncPolarity = datasheet.VSyncPolarity ?? timing.VSyncPolarity,
            DePolarity = datasheet.DePolarity ?? timing.DePolarity,
            ClockEdge = datasheet.ClockEdge ?? timing.ClockEdge,
        };

    /// <summary>The datasheet wins, except that the source chooses among the mappings that the panel takes.</summary>
    private static SourceLink Complete(SourceLink stated, SourceLink datasheet, PanelSpec panel, List<string> notes)
    {
        if (stated.IsBitOrderReversed?.Value == true || stated.AreChannelsSwapped?.Value == true)
        {
            notes.Add("The input reverses the order of bits or of channels. The export has the plain order.");
        }

        if (stated.BitsPerColor is { } own && datasheet.BitsPerColor is { } taken && own.Value != taken.Value)
        {
            notes.Add($"The input has {own.Value} bits a colour. The export has the panel's {taken.Value}.");
        }

        var isMappingTaken = stated.Mapping is { } mapping && panel.Link.Mappings.Contains(mapping.Value);
        return datasheet with
        {
            Mapping = isMappingTaken ? stated.Mapping : datasheet.Mapping ?? stated.Mapping,
            BitsPerColor = datasheet.BitsPerColor ?? stated.BitsPerColor,
            BitsPerPixel = datasheet.BitsPerPixel ?? stated.BitsPerPixel,
            ByteMode = datasheet.ByteMode ?? stated.ByteMode,
        };
    }

    private static void NoteLeftBehind(SourceSetup stated, SourceTiming exported, List<string> notes)
    {
        if (stated.Timings.Count > 1)
        {
            notes.Add($"The input has {stated.Timings.Count} timings. The export has the first that suits the panel.");
        }

        if (exported.Ranges.Any(range => range.Min != range.Max))
        {
            notes.Add("The input's ranges are not carried over. The export has its typical values.");
        }

        if (stated.Delays.Count > 0)
        {
            notes.Add(
                "The input's power delays are not carried over. Where the format has delays, they are the datasheet's."
            );
        }
    }
}
