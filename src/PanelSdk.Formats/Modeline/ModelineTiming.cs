using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads the numbers and flags of one modeline.</summary>
internal sealed partial class ModelineTiming(InputFile file, Modeline modeline)
{
    private const int ClockAt = 0;
    private const int HorizontalAt = ClockAt + 1;
    private const int VerticalAt = HorizontalAt + Modeline.EdgesPerAxis;

    private const int MostMegahertz = 20_000;
    private const decimal HertzPerMegahertz = 1e6m;
    private const string Advice =
        "Write a name, the clock in MHz and eight whole numbers: "
        + "Modeline \"1920x1080\" 148.5 1920 2008 2052 2200 1080 1084 1089 1125.";

    public static bool IsPolarity(string flag) => PolarityFlag().IsMatch(flag);

    /// <exception cref="InputFileException">The modeline is broken, or a spec cannot hold it.</exception>
    public SourceTiming Read(List<string> notes)
    {
        if (modeline.Words.Length < Modeline.NumberCount)
        {
            throw Error($"The modeline has too few numbers. {Advice}");
        }

        if (modeline.Flags.FirstOrDefault() is { } firstFlag && char.IsAsciiDigit(firstFlag[0]))
        {
            throw Error($"The modeline has too many numbers. {Advice}");
        }

        var clockHz = ReadClockHz(modeline.Words[ClockAt]);
        var horizontal = ReadAxis(HorizontalAt, "horizontal");
        var vertical = ReadAxis(VerticalAt, "vertical");
        if (ScanFlag().Match(string.Join(' ', modeline.Flags)) is { Success: true } flag)
        {
            throw Error(
                $"The modeline has the flag {UserText.Quote(flag.Value)}, and a spec holds only progressive timings "
                    + "that show each line once. Give the timing that the panel itself receives."
            );
        }

        return new(SourceRange.Only(clockHz), horizontal, vertical)
        {
            Name = modeline.Name,
            Line = modeline.Line,
            HSyncPolarity = ReadPolarity("HSync", notes),
            VSyncPolarity = ReadPolarity("VSync", notes),
        };
    }

    private Stated<ActiveLevel>? ReadPolarity(string sync, List<string> notes)
    {
        var isHigh = modeline.Flags.Contains($"+{sync}", StringComparer.OrdinalIgnoreCase);
        var isLow = modeline.Flags.Contains($"-{sync}", StringComparer.OrdinalIgnoreCase);
        if (isHigh && isLow)
        {
            notes.Add($"The modeline on line {modeline.Line} has both +{sync} and -{sync}, so neither is read.");
        }

        return isHigh == isLow ? null : new Stated<ActiveLevel>(isHigh ? ActiveLevel.High : ActiveLevel.Low);
    }

    private decimal ReadClockHz(string word)
    {
        // In 1,485 the comma may stand before the decimals or after the thousands.
        if (word is [_, ',', _, _, _])
        {
            throw Error(
                $"The clock {UserText.Quote(word)} is ambiguous. Write it with a decimal point or without the comma."
            );
        }

        var digits = word.Replace(',', '.');
        var isNumber = decimal.TryParse(
            digits,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var megahertz
        );
        var isInRange = isNumber && megahertz is > 0 and <= MostMegahertz;
        if (!isInRange || !decimal.IsInteger(megahertz * HertzPerMegahertz))
        {
            throw Error(
                $"{UserText.Quote(word)} is not a clock in MHz, above 0 and at most {MostMegahertz}, "
                    + $"with up to six decimals. {Advice}"
            );
        }

        return Numbers.Trim(megahertz * HertzPerMegahertz);
    }

    private SourceAxis ReadAxis(int at, string axisName)
    {
        var active = ReadEdge(modeline.Words[at]);
        var syncStart = ReadEdge(modeline.Words[at + 1]);
        var syncEnd = ReadEdge(modeline.Words[at + 2]);
        var total = ReadEdge(modeline.Words[at + 3]);
        if (syncStart < active || syncEnd < syncStart || total < syncEnd)
        {
            throw Error(
                $"The {axisName} numbers {active} {syncStart} {syncEnd} {total} do not rise. "
                    + "Give the active size, the start of sync, the end of sync and the total."
            );
        }

        var porches = new Porches(Front: syncStart - active, Sync: syncEnd - syncStart, Back: total - syncEnd);
        return SourceAxis.FromPorches(active, porches);
    }

    private int ReadEdge(string word)
    {
        if (!ushort.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var edge) || edge == 0)
        {
            throw Error($"{UserText.Quote(word)} is not a whole number from 1 to 65535. {Advice}");
        }

        return edge;
    }

    private InputFileException Error(string reason) => file.Error(modeline.Line, reason);

    [GeneratedRegex(@"^[+-][hv]sync$", RegexOptions.IgnoreCase)]
    private static partial Regex PolarityFlag();

    [GeneratedRegex(@"\b(?:interlaced?|doublescan|dblscan|vscan (?![01]\b)[0-9]+)", RegexOptions.IgnoreCase)]
    private static partial Regex ScanFlag();
}
