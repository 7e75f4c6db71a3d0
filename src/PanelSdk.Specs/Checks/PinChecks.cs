namespace PanelSdk.Specs;

/// <summary>Checks that a pin table is whole.</summary>
internal static class PinChecks
{
    public static void Check(List<Pin> pins, int? pinCount, string path, ReadContext context)
    {
        var numbered = pins.FindAll(pin => pin.Designator is null);
        if (numbered.Count == 0 && pins.Count > 0)
        {
            CheckLetteredCount(pins, pinCount, path, context);
            return;
        }

        var expected = 1;
        foreach (var pin in numbered)
        {
            if (pin.Number > expected)
            {
                ReportMissing(expected, pin.Number - 1, $"{path}.{pin.Place}", context);
            }

            expected = pin.Number + 1;
        }

        var lastPin = pinCount ?? 1;
        if (expected <= lastPin)
        {
            ReportMissing(expected, lastPin, path, context);
        }
    }

    /// <summary>A lettered row may skip numbers, so only the count can show that a pin is lost.</summary>
    private static void CheckLetteredCount(List<Pin> pins, int? pinCount, string path, ReadContext context)
    {
        var contacts = pins.Count(pin => !pin.IsMountingPad);
        if (pinCount is { } stated && stated != contacts)
        {
            context.Report(
                SpecFault.Pins,
                path,
                $"The pin-count is {Numbers.Text(stated)}, and the table has {Numbers.Text(contacts)}, apart from any "
                    + "mounting pads. List every pin, or correct the count."
            );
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
}
