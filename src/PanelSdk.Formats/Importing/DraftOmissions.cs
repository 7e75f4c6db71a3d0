namespace PanelSdk.Formats;

/// <summary>Names what a file sets and a drafted spec does not hold.</summary>
internal static class DraftOmissions
{
    public static IEnumerable<string> Of(SourceSetup setup) =>
        OfLink(setup)
            .Concat(setup.Timings.SelectMany(timing => OfTiming(timing, setup.Link)))
            .Concat(setup.Delays.Select(OfDelay));

    private static IEnumerable<string> OfLink(SourceSetup setup)
    {
        var link = setup.Link;
        if (link.BitsPerColor is { Value: not (6 or 8 or 10) and var bits })
        {
            yield return $"The file's {Numbers.Text(bits)} bits a colour are left out: a spec takes 6, 8 or 10.";
        }

        if (link.Areas is { Value: var areas } && !SpecModeWriter.AllDivideInto(areas, setup))
        {
            yield return $"The file's {Numbers.Text(areas)} regions are left out: its lanes do not divide among them.";
        }

        if (link.IsBitOrderReversed?.Value == true)
        {
            yield return "The file reverses the order of the LVDS bits. A spec has no key for that.";
        }

        if (link.AreChannelsSwapped?.Value == true)
        {
            yield return "The file swaps the two channels. A spec has no key for that.";
        }
    }

    private static IEnumerable<string> OfTiming(SourceTiming timing, SourceLink link)
    {
        var pixelsPerClock = SpecModeWriter.PixelsPerClock(timing, link);
        var axis = timing.Horizontal;
        if (
            axis is { Front.Typ: { } front, Sync.Typ: { } sync, Back.Typ: { } back }
            && !SpecModeWriter.HasWholePorches(axis, pixelsPerClock)
        )
        {
            var porches = $"{Numbers.Text(front)}/{Numbers.Text(sync)}/{Numbers.Text(back)} pixels";
            yield return $"The horizontal porches, {porches}, are no whole clocks at {Numbers.Text(pixelsPerClock)} pixels a clock, so only their total is kept.";
        }
    }

    private static string OfDelay(SourceDelay delay)
    {
        var (least, typical, most) = delay.Milliseconds;
        var time = LimitText.RangeAndTypical(new Limit("", "", PanelUnit.Milliseconds, least, typical, most));
        return $"{delay.Name ?? $"The delay from {delay.From} to {delay.To}"} ({time}) is one board's choice and no limit, so it is left out.";
    }
}
