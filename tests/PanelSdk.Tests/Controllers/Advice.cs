using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Tests.Controllers;

/// <summary>Reads back the setting that a message names, as a user would copy it.</summary>
internal static partial class Advice
{
    public static (double ClockHz, Porches Horizontal, Porches Vertical)? In(string message)
    {
        if (Sentence().Match(message) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        decimal Number(int group) => decimal.Parse(groups[group].Value, CultureInfo.InvariantCulture);
        Porches PorchesFrom(int group) => new((int)Number(group), (int)Number(group + 1), (int)Number(group + 2));

        var scale = groups[2].Value == "M" ? 1_000_000 : 1000;
        return ((double)(Number(1) * scale), PorchesFrom(3), PorchesFrom(6));
    }

    [GeneratedRegex(
        @"Both ends accept ([\d.]+) ([kM])Hz with .* of (\d+), (\d+), (\d+) clocks and (\d+), (\d+), (\d+) lines"
    )]
    private static partial Regex Sentence();
}
