namespace PanelSdk;

/// <summary>Compares a source's link with a panel's, and names each setting that only one of them states.</summary>
/// <param name="link">The source's.</param>
/// <param name="panel">The panel.</param>
/// <param name="modes">Its modes of the size that the source sends.</param>
internal sealed class LinkCheck(SourceLink link, PanelSpec panel, IReadOnlyList<ModeSpec> modes)
{
    private readonly List<SetupFinding> _findings = [];
    private readonly List<string> _unstated = [];

    public List<SetupFinding> Run()
    {
        // The settings of one interface mean nothing to another.
        if (!CheckInterface())
        {
            return _findings;
        }

        CheckLanes();
        CheckAreas();
        Compare("Byte mode", link.ByteMode?.Value, panel.Link.ByteMode, link.ByteMode?.Value == panel.Link.ByteMode);
        CheckMapping();
        CheckOrder();
        CheckDepth();
        if (_unstated.Count > 0)
        {
            _findings.Add(
                SetupFinding.NotJudged(
                    "Link",
                    $"The source does not state what the panel takes for: {string.Join(", ", _unstated)}."
                )
            );
        }

        return _findings;
    }

    /// <summary>
    /// Other links often pass through a chip that the file does not show: a serializer after a parallel output, or a
    /// timing controller before an open cell.
    /// </summary>
    private static bool IsDirect(PanelInterface kind) => kind is PanelInterface.Lvds or PanelInterface.VByOne;

    /// <summary>A difference that need not be a failure is not judged.</summary>
    private static bool? Outcome(bool isSame, bool differenceFails) => isSame || differenceFails ? isSame : null;

    private static string Name(LvdsMapping mapping) => mapping.ToString().ToUpperInvariant();

    private static string? Name(PanelInterface? kind) =>
        kind switch
        {
            null or PanelInterface.Other => null,
            PanelInterface.VByOne => "V-by-One",
            PanelInterface.UsiT => "USI-T",
            PanelInterface.MiniLvds => "mini-LVDS",
            PanelInterface.Edp => "eDP",
            PanelInterface.MipiDsi => "MIPI DSI",
            _ => kind.Value.ToString().ToUpperInvariant(),
        };

    /// <summary>False if the two are known to differ.</summary>
    private bool CheckInterface()
    {
        if (link.CellLinkName is { } cellLink && IsDirect(panel.Interface))
        {
            Compare("Interface", cellLink, Name(panel.Interface), passed: false);
            return false;
        }

        var sent = link.Interface?.Value ?? PanelInterface.Other;
        var isSame = sent == panel.Interface;
        Compare(
            "Interface",
            Name(sent),
            Name(panel.Interface),
            Outcome(isSame, IsDirect(sent) && IsDirect(panel.Interface))
        );
        return isSame || sent == PanelInterface.Other || panel.Interface == PanelInterface.Other;
    }

    private void CheckLanes()
    {
        var counts = modes
            .Select(mode => DatasheetSetup.LanesOf(panel, mode))
            .OfType<int>()
            .Distinct()
            .OrderBy(count => count)
            .ToList();
        var setting = panel.Interface == PanelInterface.Lvds ? "LVDS channels" : "Lanes";
        var size = modes.Count == 0 ? "" : $" at {modes[0].HActivePixels} x {modes[0].VActiveLines}";
        var choices = counts.Count == 0 ? null : string.Join(" or ", counts) + size;

        // An eDP link trains to the lanes that both ends have.
        var isSame = link.Lanes is { } lanes && counts.Contains(lanes.Value);
        Compare(
            setting,
            link.Lanes?.Value,
            choices,
            Outcome(isSame, differenceFails: panel.Interface != PanelInterface.Edp)
        );
    }

    private void CheckAreas()
    {
        if (link.Areas is null && panel.Link.Areas == 1)
        {
            return;
        }

        // The spec gives the regions only for its own number of lanes.
        var passed = Outcome(
            link.Areas?.Value == panel.Link.Areas,
            differenceFails: link.Lanes?.Value == panel.Link.Lanes
        );
        Compare("Regions", link.Areas?.Value, panel.Link.Lanes is null ? null : panel.Link.Areas, passed);
    }

    private void CheckMapping()
    {
        var mappings = panel.Link.Mappings;
        var sent = link.Mapping is { } mapping ? Name(mapping.Value) : null;
        var choices = mappings.Count == 0 ? null : string.Join(" or ", mappings.Select(Name));

        // Six bits leave out the fourth pair, so they are the same on the wire under either name.
        var bothHaveSixBits = link.BitsPerColor?.Value == 6 && panel.Link.BitsPerColor == 6;
        var passed = bothHaveSixBits || (link.Mapping is { } stated && mappings.Contains(stated.Value));
        if (link.IsBitOrderReversed?.Value == true)
        {
            // Both mappings fix the order of a pair's bits.
            var reversed = sent is null ? "the bit order reversed" : $"{sent} with the bit order reversed";
            Compare("LVDS mapping", reversed, choices, passed: false);
            return;
        }

        Compare("LVDS mapping", sent, choices, passed);
    }

    private void CheckOrder()
    {
        if (link.AreChannelsSwapped?.Value == true)
        {
            // A board may cross the two channels, and swap them in software to make up for it.
            _findings.Add(
                SetupFinding.NotJudged(
                    "Channel order",
                    "The source sends a line's first pixel on its second channel. That is right only if the board or the cable crosses the two."
                )
            );
        }
    }

    private void CheckDepth()
    {
        const int Colors = 3;
        var hasUnequalColors = link.BitsPerPixel is not null || panel.Link.UnusualBitsPerPixel is not null;
        if (hasUnequalColors && (link.BitsPerPixel?.Value ?? link.BitsPerColor?.Value * Colors) is { } bits)
        {
            // A DSI or SPI panel unpacks a byte stream by its own depth.
            var isPacked = panel.Interface is PanelInterface.MipiDsi or PanelInterface.Spi;
            Compare("Bits a pixel", bits, panel.Link.BitsPerPixel, Outcome(bits == panel.Link.BitsPerPixel, isPacked));
            return;
        }

        // Only VESA's mapping moves the high bits with the depth. Elsewhere a wrong depth may still show a picture.
        var movesHighBits = link.Mapping?.Value == LvdsMapping.Vesa || panel.Interface == PanelInterface.MipiDsi;
        var passed = Outcome(link.BitsPerColor?.Value == panel.Link.BitsPerColor, movesHighBits);
        Compare("Bits a colour", link.BitsPerColor?.Value, panel.Link.BitsPerColor, passed);
    }

    /// <summary>The verdict counts only if both sides state the setting.</summary>
    private void Compare(string setting, object? sent, object? taken, bool? passed)
    {
        if (sent is not null && taken is not null)
        {
            var citation = LimitText.Citation(panel.Link.Section);
            _findings.Add(
                SetupFinding.Of(
                    setting,
                    passed,
                    $"{setting}: the source sets {sent}, and the panel takes {taken}{citation}."
                )
            );
        }
        else if (sent is not null)
        {
            _findings.Add(
                SetupFinding.NotJudged(
                    setting,
                    $"{setting}: the source sets {sent}, and the spec does not say what the panel takes."
                )
            );
        }
        else if (taken is not null)
        {
            _unstated.Add($"{setting} ({taken})");
        }
    }
}
