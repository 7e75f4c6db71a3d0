namespace PanelSdk.Specs;

/// <summary>Reports a bus that has more or fewer signals than its entry has pins.</summary>
internal static class BusChecks
{
    public static void ReportWidth(PinRow row, PinBus bus, List<PinPlace> places)
    {
        var entry = row.Entry;
        if (!bus.IsCertain || entry.Context.Notes.Explains(ExplainedCheck.BusWidth, entry.Path))
        {
            return;
        }

        var pins = places.Count == 1 ? "1 pin" : $"{Numbers.Text(places.Count)} pins";
        var mismatch =
            $"{UserText.Quote(row.Name!)} names {Numbers.Text(bus.Width)} signals, and {entry.QuotedKey} is {pins}";
        var mend = $"Correct the name, or give it {Numbers.Text(bus.Width)} pins{RangeFrom(places[0], bus.Width)}.";

        // Release 1.0.0 accepted any name on numbered pins.
        if (places.Exists(place => place.IsLettered))
        {
            entry.Report(SpecFault.Pins, $"{mismatch}. {mend}");
        }
        else
        {
            entry.Report(SpecFault.BusWidth, $"{mismatch}, so the name is not spelled out. {mend}");
        }
    }

    private static string RangeFrom(PinPlace first, int width) =>
        first.Index is { } index ? $", as '{first.Text}-{first.Row}{Numbers.Text(index + width - 1)}'" : "";
}
