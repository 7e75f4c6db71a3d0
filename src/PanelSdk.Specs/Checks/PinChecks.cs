namespace PanelSdk.Specs;

/// <summary>Checks that a pin table is whole.</summary>
internal static class PinChecks
{
    public static void Check(ValueList<Pin> pins, int? pinCount, string path, ReadContext context)
    {
        string PathOf(int number) => $"{path}.{Numbers.Text(number)}";
        void ReportMissing(int first, int last, string at) =>
            context.Report(
                SpecFault.Pins,
                at,
                $"{(first == last ? $"Pin {Numbers.Text(first)} is" : $"Pins {Numbers.Text(first)} to {Numbers.Text(last)} are")} missing. List every pin; write 'NC' for one that is not connected."
            );

        var expected = 1;
        foreach (var pin in pins)
        {
            if (pin.Number > expected)
            {
                ReportMissing(expected, pin.Number - 1, PathOf(pin.Number));
            }

            expected = pin.Number + 1;
            var isPaired = pins.Any(other => other.Number == pin.PairPin && other.PairPin == pin.Number);
            if (
                pin.Role == PinRole.Differential
                && !isPaired
                && !context.Notes.Explains(ExplainedCheck.HalfPair, PathOf(pin.Number))
            )
            {
                var partner = PinConventions.PartnerOf(pin.PrintedName, isSurelyDifferential: true);
                context.Report(
                    SpecFault.Pins,
                    PathOf(pin.Number),
                    partner is null
                        ? $"{UserText.Quote(pin.PrintedName)} is differential, so its name must end with +, -, P or N."
                        : $"{UserText.Quote(pin.PrintedName)} is one half of a pair, and the connector has no differential pin {UserText.Quote(partner)} for it. Correct the names, or give it 'role: signal'."
                );
            }
        }

        if (expected <= (pinCount ?? 1))
        {
            ReportMissing(expected, pinCount ?? 1, path);
        }
    }
}
