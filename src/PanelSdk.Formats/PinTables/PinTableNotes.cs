namespace PanelSdk.Formats;

/// <summary>Writes the notes that list what an import left out or filled in. No list is cut short.</summary>
internal static class PinTableNotes
{
    public static void AddList(List<string> notes, string subject, IEnumerable<string> items)
    {
        var listed = string.Join(", ", items.Distinct());
        if (listed.Length > 0)
        {
            notes.Add($"{subject}: {listed}.");
        }
    }

    /// <summary>Turns 1, 2, 3, 7 into "1-3" and "7".</summary>
    public static IEnumerable<string> Runs(IEnumerable<long> numbers)
    {
        var sorted = numbers.Distinct().Order().ToList();
        var start = 0;
        for (var end = 0; end < sorted.Count; end++)
        {
            if (end == sorted.Count - 1 || sorted[end + 1] != sorted[end] + 1)
            {
                yield return start == end ? $"{sorted[end]}" : $"{sorted[start]}-{sorted[end]}";
                start = end + 1;
            }
        }
    }
}
