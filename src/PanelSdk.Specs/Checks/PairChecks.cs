namespace PanelSdk.Specs;

/// <summary>Checks that each half of a differential pair has its other half.</summary>
internal static class PairChecks
{
    /// <summary>
    /// A lone half is an error only if it is one in the table as written, before buses and common names are read.
    /// What only they show is a warning.
    /// </summary>
    public static void Check(List<Pin> pins, List<Pin> asWritten, IReadOnlyDictionary<int, PinRow> rows, string path)
    {
        var loneAsWritten = LoneHalves(asWritten);
        var lone = LoneHalves(pins);
        foreach (var pin in pins)
        {
            var row = rows[pin.Number];
            var context = row.Entry.Context;
            var pinPath = $"{path}.{pin.Place}";
            var isLone = lone.Contains(pin.Number) || PinInference.LacksPartner(pin, row);
            var isError = loneAsWritten.Contains(pin.Number);

            // An erratum stays valid where a common name has since given its pin a partner.
            var isExplained = (isLone || isError) && context.Notes.Explains(ExplainedCheck.HalfPair, pinPath);
            if (isLone && !isExplained)
            {
                context.Report(isError ? SpecFault.Pins : SpecFault.HalfPair, pinPath, Message(pin, isError));
            }
        }
    }

    private static HashSet<int> LoneHalves(List<Pin> pins)
    {
        var partners = pins.ToDictionary(pin => pin.Number, pin => pin.PairPin);
        bool IsPaired(Pin pin) => pin.PairPin is { } partner && partners[partner] == pin.Number;
        return [.. pins.Where(pin => pin.Role == PinRole.Differential && !IsPaired(pin)).Select(pin => pin.Number)];
    }

    private static string Message(Pin pin, bool isError)
    {
        var name = UserText.Quote(pin.PrintedName);
        if (PinInference.PartnerNameOf(pin) is not { } partner)
        {
            return $"{name} is differential, so its name must end with +, -, P or N.";
        }

        var verb = isError ? "is" : "looks like";
        return $"{name} {verb} one half of a pair, and the connector has no differential pin {UserText.Quote(partner)} for it. "
            + "Correct the names, or give it 'role: signal'.";
    }
}
