using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace PanelSdk.Tool;

/// <summary>An option that takes the porches of one axis: <c>40/32/30</c>.</summary>
internal static class PorchesOption
{
    public static Option<Porches?> Create(string name, string description)
    {
        return new(name)
        {
            Description = description,
            HelpName = "FRONT/SYNC/BACK",
            CustomParser = Parse,
        };

        Porches? Parse(ArgumentResult result)
        {
            var parts = result.Tokens[0].Value.Split('/', StringSplitOptions.TrimEntries);
            if (Array.ConvertAll(parts, ReadCount) is [{ } front, { } sync, { } back])
            {
                return new(front, sync, back);
            }

            result.AddError($"{name}: give front porch, sync and back porch as three whole numbers, as in 40/32/30.");
            return null;
        }
    }

    public static string Text(Porches porches) =>
        $"{Numbers.Text(porches.Front)}/{Numbers.Text(porches.Sync)}/{Numbers.Text(porches.Back)}";

    private static int? ReadCount(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : null;
}
