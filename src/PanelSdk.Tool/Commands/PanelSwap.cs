using PanelSdk.CompilerServices;
using PanelSdk.Specs;

namespace PanelSdk.Tool;

/// <summary>What stands in the way of putting one panel in another's place.</summary>
internal sealed class PanelSwap
{
    public PanelSwap(PanelSpec fitted, PanelSpec replacement)
    {
        (Fitted, Replacement) = (fitted, replacement);
        if (
            fitted.Interface != replacement.Interface
            && fitted.Interface != PanelInterface.Other
            && replacement.Interface != PanelInterface.Other
        )
        {
            Obstacles.Add(
                $"The link is {LinkReader.NameOf(replacement.Interface)}, not {LinkReader.NameOf(fitted.Interface)}."
            );
        }

        CompareCables();
        CompareSupplies();
        CompareTimings();
    }

    public PanelSpec Fitted { get; }

    public PanelSpec Replacement { get; }

    public List<string> Obstacles { get; } = [];

    public List<CableReport> Cables { get; } = [];

    public List<(Limit Fitted, Limit Replacement)> Supplies { get; } = [];

    public List<(ModeSpec Fitted, ModeSpec Replacement, TimingRegion Region, TimingValues Example)> Timings { get; } =
    [];

    public static string Word(CableRisk risk) =>
        risk switch
        {
            CableRisk.SupplyOnWrongPin => "Supply on a wrong pin",
            CableRisk.OutputAgainstOutput => "Output against output",
            CableRisk.MovedSignal => "Moved signal",
            _ => "Harmless",
        };

    /// <summary>A plug fits where the part numbers say so. Without that, only a connector of as many pins and the same job is a candidate.</summary>
    private static bool MayFit(CableReport cable)
    {
        static bool HasPairs(Connector connector) => connector.Pins.Any(pin => pin.Role == PinRole.Differential);
        var (one, other) = (cable.MadeFor, cable.PluggedInto);
        return cable.SharesPartNumber
            || (
                one.Pins.Count == other.Pins.Count
                && (
                    Lookup.Same(one.Name, other.Name)
                    || (HasPairs(one) && HasPairs(other))
                    || one.Parts.Count * other.Parts.Count == 0
                )
            );
    }

    private void CompareCables()
    {
        Cables.AddRange(
            Fitted
                .Connectors.Select(connector =>
                    Replacement
                        .Connectors.Select(other => CableReport.Compare(connector, other))
                        .Where(MayFit)
                        .MinBy(cable =>
                            (
                                !cable.SharesPartNumber,
                                cable.Risk,
                                cable.Differences.Count,
                                !Lookup.Same(cable.MadeFor.Name, cable.PluggedInto.Name)
                            )
                        )
                )
                .OfType<CableReport>()
        );
        Obstacles.AddRange(
            Cables
                .Where(cable => cable.Risk != CableRisk.Harmless)
                .Select(cable => $"{Word(cable.Risk)} in {cable.PluggedInto}. {cable.Differences[0]}")
        );

        // A module's LED strings are wired inside it, so their connectors need no cable of the user's.
        var unfed = Replacement
            .Connectors.Where(connector => !Cables.Exists(cable => cable.PluggedInto == connector))
            .Where(connector => connector.Pins.Any(pin => pin.Role is PinRole.Supply or PinRole.Differential))
            .ToList();
        if (unfed.Count > 0)
        {
            Obstacles.Add($"No cable of {Fitted} fits {string.Join(", ", unfed)}.");
        }
    }

    private void CompareSupplies()
    {
        foreach (var kind in new[] { TableKind.Electrical, TableKind.Backlight })
        {
            Supplies.AddRange(
                Fitted
                    .Table(kind)
                    .Limits.Where(limit =>
                        limit.Unit.ConvertsTo(PanelUnit.Volts)
                        || limit.Unit.ConvertsTo(PanelUnit.Amps)
                        || limit.Unit.ConvertsTo(PanelUnit.Watts)
                    )
                    .SelectMany(limit =>
                        Replacement
                            .Table(kind)
                            .Limits.Where(other =>
                                Lookup.Same(other.Key, limit.Key) && other.Unit.ConvertsTo(limit.Unit)
                            )
                            .Select(other => (limit, other.In(limit.Unit)))
                    )
            );
        }

        Obstacles.AddRange(
            Supplies
                .Where(row =>
                    row.Fitted.Unit.ConvertsTo(PanelUnit.Volts)
                    && row.Fitted.Typ is { } typical
                    && !row.Replacement.Allows(Numbers.ToDouble(typical))
                )
                .Select(row =>
                    $"The board gives {Numbers.Text(row.Fitted.Typ!.Value, row.Fitted.Unit)} for {row.Fitted.Key}, and {Replacement} allows {LimitText.Range(row.Replacement)}."
                )
        );
    }

    private void CompareTimings()
    {
        foreach (var (one, other) in Fitted.Modes.SelectMany(mode => Replacement.Modes.Select(other => (mode, other))))
        {
            var (first, second) = (TimingRegion.Of(one), TimingRegion.Of(other));
            var both = first.WithTotals((second.HMin, second.HMax), (second.VMin, second.VMax)) with
            {
                FrameRateHz = first.FrameRateHz.Intersect(second.FrameRateHz),
                ClockHz = first.ClockHz.Intersect(second.ClockHz),
                LineRateHz = first.LineRateHz.Intersect(second.LineRateHz),
            };
            if (
                (one.HActivePixels, one.VActiveLines, one.PixelsPerClock)
                    == (other.HActivePixels, other.VActiveLines, other.PixelsPerClock)
                && both.Nearest(TimingCheck.Typical(one)!.Value) is { } example
            )
            {
                Timings.Add((one, other, both, example));
            }
        }

        if (Timings.Count == 0 && Fitted.Modes.Count + Replacement.Modes.Count > 0)
        {
            Obstacles.Add("No timing is legal on both, with the same size and lanes.");
        }
    }
}
