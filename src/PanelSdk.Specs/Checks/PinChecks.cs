namespace PanelSdk.Specs;

/// <summary>Checks that a pin table is whole.</summary>
internal static class PinChecks
{
    public static void Check(ValueList<Pin> pins, int? pinCount, string path, ReadContext context)
    {
        var expected = 1;
        foreach (var pin in pins)
        {
            var pinPath = $"{path}.{Numbers.Text(pin.Number)}";
            if (pin.Number > expected)
            {
                ReportMissing(expected, pin.Number - 1, pinPath, context);
            }

            if (pin.Role == PinRole.Differential)
            {
                CheckPair(pin, pins, pinPath, context);
            }

            expected = pin.Number + 1;
        }

        var lastPin = pinCount ?? 1;
        if (expected <= lastPin)
        {
            ReportMissing(expected, lastPin, path, context);
        }
    }

    private static void ReportMissing(int first, int last, string path, ReadContext context)
    {
        var subject =
            first == last ? $"Pin {Numbers.Text(first)} is" : $"Pins {Numbers.Text(first)} to {Numbers.Text(last)} are";
        context.Report(
            SpecFault.Pins,
            path,
            $"{subject} missing. List every pin; write 'NC' for one that is not connected."
        );
    }

    private static void CheckPair(Pin pin, ValueList<Pin> pins, string path, ReadContext context)
    {
        var isPaired = pins.Any(other => other.Number == pin.PairPin && other.PairPin == pin.Number);
        if (isPaired || context.Notes.Explains(ExplainedCheck.HalfPair, path))
        {
            return;
        }

        var name = UserText.Quote(pin.PrintedName);
        if (PinConventions.PartnerOf(pin.PrintedName, isSurelyDifferential: true) is not { } partner)
        {
            context.Report(SpecFault.Pins, path, $"{name} is differential, so its name must end with +, -, P or N.");
            return;
        }

        context.Report(
            SpecFault.Pins,
            path,
            $"{name} is one half of a pair, and the connector has no differential pin {UserText.Quote(partner)} for it. "
                + "Correct the names, or give it 'role: signal'."
        );
    }
}
