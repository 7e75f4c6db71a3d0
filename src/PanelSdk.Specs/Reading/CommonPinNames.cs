using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>
/// What common pin names say, beyond <see cref="PinConventions"/>. To teach the reader a name, add a line here and a
/// case to PinNameTests. Nothing here can make a file fail or change a C# name.
/// </summary>
/// <remarks>
/// Each pattern matches a whole name in any letter case, with <c>_</c> also standing for a space or a dash within it.
/// A name that sheets use for different things, such as VCOM, VS or MODE, does not belong here.
/// </remarks>
internal static class CommonPinNames
{
    // What a rail feeds, and a voltage, as in LCD_VDD_3V3.
    private const string Load = "(LCD|LCM|TFT|PANEL|LOGIC|LED|BL|BKL|BLU|TP|CTP|EDID|IO)";
    private const string Volts = @"([0-9]+V[0-9]*|[0-9]+\.[0-9]+V)";

    // What stands before a lane's own name, as in MIPI_D0P.
    private const string Link = "(.*_|MIPI|DSI|LVDS|EDP)?";
    private const string DataLane = "(T?D|DATA|LANE|ML|LV|RIN|[A-Z]?[RT]X_?[A-Z]{0,4})";
    private const string ClockLane = "([TOE]?(CLK|CK)(IN)?[AB12]?|[A-Z]?[RT]X_?[A-Z]?_?(CLK|CK|C)(IN)?|AUX(_?CH)?)";

    public static readonly RoleName[] Roles =
    [
        new(PinRole.NotConnected, "NOT?_?CONNECT(ION|ED)?|NC_?[0-9]+"),
        new(PinRole.Reserved, "(RESERVED?|RSVD|RSV|DNC|DO_NOT_CONNECT)_?[0-9]*"),
        new(PinRole.Ground, $"([ADP]|{Load})?(GND|VSS)([ADPS]|IO)?[0-9]*|{Load}_(VSS|GROUND)|.*_GND[0-9]*|SHIELD"),
        new(PinRole.Supply, $"({Load}_?)?[AD]?(VCC|VDD)(S|I|IO|A|D|P|N)?[0-9]*(_{Load})?(_?{Volts})?"),
        new(PinRole.Supply, $"{Load}_?(PWR|POWER|VIN)[0-9]*|V_?(LED|BL|EDID|BAT|BUS)[0-9]*"),
        new(PinRole.Supply, "VS[PN]|AVEE|VEE|ELV(DD|SS)|VGH[0-9]*|VGL[0-9]*|VON|VOFF"),
        new(PinRole.Supply, $"[-+]?{Volts}"),
        new(PinRole.I2c, "(CLK|DATA?)_?EDID|EDID_?(CLK|DATA?)|DDC_?(CLK|DATA?)"),
        new(PinRole.LedAnode, @"(BL|BKL)_?(A|\+)|V?LED_?[0-9]+_?(A|\+)|(LED_?)?ANODE_?[0-9]*"),
        new(PinRole.LedCathode, "(BL|BKL)_?(K|-)|V?LED_?[0-9]+_?(K|-)|(LED_?)?CATHODE_?[0-9]*"),
        new(PinRole.LedAnode, "A", onlyBeside: "K[0-9]?"),
        new(PinRole.LedCathode, "K[0-9]?", onlyBeside: "A"),
    ];

    /// <summary>The first that matches counts. <c>mark</c> is the one character in which the two halves differ.</summary>
    public static readonly PairName[] Pairs =
    [
        new($"{Link}{DataLane}_?[0-9]+[AB]?_?(?<mark>[-+PN])", needsPartner: true), // D0-, Lane0_N
        new($"{Link}{ClockLane}_?(?<mark>[-+PN])", needsPartner: true), // CLK+, AUX_CH_N
        new($"{Link}(T?D|DATA|LANE|RX|CLK|CK)_?(?<mark>[+PN])_?[0-9]+", needsPartner: true), // DP0, MIPI_TDN0
        new($"{Link}R[0-9][A-E](?<mark>[PN])", needsPartner: true), // R1AP
        new($"{Link}(T?D|DATA|LANE|RX|CLK|CK)_?(?<mark>-)_?[0-9]+"), // D-0
        new($"{Link}(D|C|DC|TC)(?<mark>[PN])"), // DP with DN, MIPI_TCP
        new(".*([0-9][A-Z]{1,2}|(CLK|CK|RX|TX)[A-Z]{1,3})(?<mark>[PN])"), // RCLK1AP
        new("(?<mark>[PN])IN(D[0-9]|C)"), // NIND0
        new(@".+\((?<mark>[-+])\)"), // D0(+)
    ];

    private static Regex WholeName(string pattern) =>
        new($"^({pattern.Replace("_", "[-_ ]")})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>The names that have a role, some of them only on a connector that also has a certain other name.</summary>
    internal sealed class RoleName(PinRole role, string pattern, string? onlyBeside = null)
    {
        private readonly Regex _name = WholeName(pattern);
        private readonly Regex? _neighbour = onlyBeside is null ? null : WholeName(onlyBeside);

        public PinRole Role => role;

        public bool Matches(string name, IEnumerable<string> namesOnConnector) =>
            _name.IsMatch(name) && (_neighbour is null || namesOnConnector.Any(_neighbour.IsMatch));
    }

    /// <summary>A way to spell the halves of a pair. One that needs a partner is suspect without it.</summary>
    internal sealed class PairName(string pattern, bool needsPartner = false)
    {
        private readonly Regex _name = WholeName(pattern);

        public bool NeedsPartner => needsPartner;

        /// <summary>The name of the other half. Null if the name is not spelled in this way.</summary>
        public string? PartnerOf(string name)
        {
            var mark = _name.Match(name).Groups["mark"];
            return mark.Success ? PinConventions.WithOppositeMark(name, mark.Index) : null;
        }
    }
}
