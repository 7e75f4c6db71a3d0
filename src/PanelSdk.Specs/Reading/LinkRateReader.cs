namespace PanelSdk.Specs;

/// <summary>Reads the keys of a link that bear on its timings: <c>clocks-per-pixel</c> and <c>lane-rate</c>.</summary>
internal static class LinkRateReader
{
    private const int MostClocksPerPixel = 4;
    private const decimal FastestLaneMbps = 1_000_000;

    public static LinkSpec Read(KeyedFields? keys, LinkSpec link) =>
        link with
        {
            ClocksPerPixel = keys?["clocks-per-pixel"]?.WholeNumber(least: 1, most: MostClocksPerPixel),
            LaneRateMbps = ReadLaneRate(keys?[LaneBudget.Key], link.Section),
        };

    /// <summary>Checks the two keys against the rest of the link, and gives what the modes need of it.</summary>
    /// <param name="kind">The panel's interface.</param>
    /// <param name="link">The link.</param>
    /// <param name="isWhole">False after an error in either, which may be why a value is absent.</param>
    /// <param name="context">The file.</param>
    public static ModeLink ForModes(PanelInterface kind, LinkSpec link, bool isWhole, ReadContext context)
    {
        var bitsPerClock = LinkReader.BitsPerClock(kind, link);
        if (!isWhole)
        {
            var isUnreadable = link.ClocksPerPixel is null && context.Places.Find("link.clocks-per-pixel") is not null;
            return new(bitsPerClock, isUnreadable ? null : link.ClocksPerPixel ?? 1, LaneBudget: null);
        }

        return new(bitsPerClock, ClocksPerPixelOf(kind, link, context), BudgetOf(kind, link, context));
    }

    private static Limit? ReadLaneRate(Field? row, string? section)
    {
        var shape = new LimitShape(PanelUnit.Mbps, section, Description: "The bit rate of one lane");
        if (row is null || LimitReader.Read(row, shape) is not { } read)
        {
            return null;
        }

        var name = CSharpNames.Limit(LaneBudget.Key, PanelUnit.Mbps);
        var rate = read.In(PanelUnit.Mbps) with { Key = LaneBudget.Key, Name = name };
        return ModeChecks.CheckLimit(rate, row.Path, row.Context) && CheckSize(rate, row) ? rate : null;
    }

    private static bool CheckSize(Limit rate, Field row)
    {
        if (rate.StatedValues().All(mbps => mbps <= FastestLaneMbps))
        {
            return true;
        }

        row.Report(SpecFault.Value, "'lane-rate' must be at most 1000 Gbps. Check its unit.");
        return false;
    }

    private static int? ClocksPerPixelOf(PanelInterface kind, LinkSpec link, ReadContext context)
    {
        if (link.ClocksPerPixel is null or 1 || kind is PanelInterface.Rgb or PanelInterface.Other)
        {
            return link.ClocksPerPixel ?? 1;
        }

        context.Report(
            SpecFault.Contradiction,
            "link.clocks-per-pixel",
            $"'clocks-per-pixel' is for serial RGB, and the interface is {InterfaceNames.Of(kind)}. "
                + "Write 'interface: rgb', or remove it."
        );
        return null;
    }

    private static LaneBudget? BudgetOf(PanelInterface kind, LinkSpec link, ReadContext context)
    {
        const string Path = "link.lane-rate";
        if (link.LaneRateMbps is not { } rate)
        {
            return null;
        }

        if (kind is not (PanelInterface.MipiDsi or PanelInterface.Edp))
        {
            context.Report(
                SpecFault.Contradiction,
                Path,
                "'lane-rate' is for DSI and eDP. Write 'interface: mipi-dsi' or 'interface: edp', "
                    + "or move the row to the 'receiver' table."
            );
            return null;
        }

        if (link.Lanes is { } lanes && link.BitsPerPixel is { } bitsPerPixel)
        {
            return new(rate, lanes, bitsPerPixel, Is8b10b: kind == PanelInterface.Edp);
        }

        string?[] missing =
        [
            link.Lanes is null ? "'lanes'" : null,
            link.BitsPerPixel is null ? "'bits-per-color'" : null,
        ];
        context.Report(
            SpecFault.Key,
            Path,
            "'lane-rate' limits a timing only together with the lanes and the bits a pixel. "
                + $"Add {WordList.And(missing.OfType<string>())} to 'link'."
        );
        return null;
    }
}
