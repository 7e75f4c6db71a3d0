using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>Says where the values of a warning come from, and where they go.</summary>
internal static class Origins
{
    public static IEnumerable<Location> LocationsOf(Fault fault) =>
        new[] { BlamedValue(fault)?.Origin?.GetLocation(), fault.Route?.End }
            .OfType<Location>()
            .Where(location => location != fault.Place);

    public static string Describe(Fault fault, string violation)
    {
        List<string> sentences = [violation];
        if (BlamedValue(fault) is { Origin: { } origin } value)
        {
            var line = LineOf(origin.GetLocation(), fault.Place);
            sentences.Add(
                value.Provenance switch
                {
                    Provenance.Table => $"The value comes from the table on {line}.",
                    Provenance.Sweep => $"The value comes from the sweep on {line}.",
                    _ => $"The value comes from {line}.",
                }
            );
        }

        if (fault.Route is { } route)
        {
            sentences.Add($"{route.Helper} hands it on to the call on {LineOf(route.End, fault.Place)}.");
        }

        if (
            fault.AlsoIllegal is { IsRange: true, Slot: { } slot } other
            && other.Values[slot] is { } number
            && number != fault.Finding.Values[slot]
        )
        {
            sentences.Add(
                $"{Numbers.Text(number, fault.Call.Slots[slot].Within?.Limit.Unit ?? PanelUnit.Ratio)} arrives too, and is illegal."
            );
        }

        return string.Join(" ", sentences);
    }

    /// <summary>The value in the slot at fault or, of several, the one that was followed furthest.</summary>
    private static Value? BlamedValue(Fault fault)
    {
        var blamed = fault.Finding.Blamed?.Value;
        return fault
            .Values.OrderByDescending(value => blamed is not null && blamed.Equals(value.Content))
            .ThenByDescending(value => value.Provenance)
            .FirstOrDefault();
    }

    private static string LineOf(Location location, Location reported)
    {
        var span = location.GetMappedLineSpan();
        var line = $"line {Numbers.Text(span.StartLinePosition.Line + 1)}";
        var fileName = span.Path.Substring(span.Path.LastIndexOfAny(['/', '\\']) + 1);
        return span.Path == reported.GetMappedLineSpan().Path ? line : $"{line} of {fileName}";
    }
}
