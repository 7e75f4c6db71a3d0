using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>What the usual pin names say, where a spec gives no role or direction.</summary>
/// <remarks>
/// These patterns decide which files are refused, so they never grow. New names go in <see cref="CommonPinNames"/>.
/// </remarks>
internal static class PinConventions
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Ground = new(@"^([ADPS]?GND|VSS[AD]?|GROUND)([_0-9].*)?$|_GND$", Options);
    private static readonly Regex Supply = new(
        @"^([AD]?VCC|[AD]?VDD|IOVCC|IOVDD|VCI|VIN|VBL|VGH|VGL|VLCD)(IO|[AD])?([_0-9][0-9V.]*)?$|^LCD_?V(CC|DD)$|^\+[0-9.]+V[0-9]*$",
        Options
    );
    private static readonly Regex I2c = new(@"^(.*_)?(SCL|SDA)$", Options);
    private static readonly Regex Anode = new(@"^V?LED_?(\+|A)[0-9]*$", Options);
    private static readonly Regex Cathode = new(@"^V?LED_?(-|K)[0-9]*$", Options);
    private static readonly Regex Half = new(
        @"^(?<stem>.+?)(?<mark>[+-]|_[PN]|(?<=[0-9]|CLK|CK|AUX|RXC)[PN])$",
        Options
    );
    private static readonly Regex Lane = new(
        @"^[A-Z]?(RX|TX)[A-Z_]{0,4}[0-9]+_?$|^[A-Z]?RX[A-Z_]*(CLK|CK|C)[A-Z]{0,2}_?$|^(LV|LANE|RIN|ML)_?[0-9]+_?$",
        Options
    );
    private static readonly Regex NotAPair = new(@"^V|LED|^[XY]$|^[NP]$", Options);

    /// <summary>The role that a name has by convention, apart from pairs.</summary>
    public static PinRole? RoleOf(string name) =>
        name switch
        {
            _ when CSharpNames.IsNotConnected(name) => PinRole.NotConnected,
            _ when Ground.IsMatch(name) => PinRole.Ground,
            _ when Supply.IsMatch(name) => PinRole.Supply,
            _ when I2c.IsMatch(name) => PinRole.I2c,
            _ when Anode.IsMatch(name) => PinRole.LedAnode,
            _ when Cathode.IsMatch(name) => PinRole.LedCathode,
            _ => null,
        };

    /// <summary>The name of the other half, if this name could be a half of a pair.</summary>
    public static string? PartnerOf(string name, bool isSurelyDifferential)
    {
        if (!isSurelyDifferential && !Half.IsMatch(name))
        {
            return null;
        }

        return WithOppositeMark(name, name.Length - 1);
    }

    /// <summary>The name with its sign, P or N at this index exchanged. Null if something else stands there.</summary>
    public static string? WithOppositeMark(string name, int index)
    {
        var oppositeMark = name[index] switch
        {
            '+' => "-",
            '-' => "+",
            'P' => "N",
            'N' => "P",
            'p' => "n",
            'n' => "p",
            _ => null,
        };
        return oppositeMark is null ? null : name.Remove(index, 1).Insert(index, oppositeMark);
    }

    /// <summary>A supply or an LED string, whose ends are marked as a pair's halves are.</summary>
    public static bool IsNeverAPair(string name) => NotAPair.IsMatch(name);

    /// <summary>A name is half of a pair if it is a lane's, or if its partner is there and it is no supply.</summary>
    public static bool IsDifferential(string name, bool hasPartner)
    {
        var half = Half.Match(name);
        if (!half.Success)
        {
            return false;
        }

        var stem = half.Groups["stem"].Value;
        return Lane.IsMatch(stem) || (hasPartner && !NotAPair.IsMatch(stem));
    }

    public static PinDirection DirectionOf(PinRole role, string name) =>
        role switch
        {
            PinRole.Ground or PinRole.NotConnected or PinRole.Reserved => PinDirection.None,
            PinRole.Signal => PinDirection.Unknown,
            PinRole.I2c when name.EndsWith("SDA", StringComparison.OrdinalIgnoreCase) => PinDirection.Bidirectional,
            _ => PinDirection.Input,
        };
}
