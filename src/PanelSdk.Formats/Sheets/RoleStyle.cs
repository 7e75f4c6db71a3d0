namespace PanelSdk.Formats.Sheets;

/// <summary>How a pin's role is shown. The mark tells the roles apart where colour does not.</summary>
internal sealed record RoleStyle(string CssClass, string Mark, string Name)
{
    public static RoleStyle Of(PinRole role) =>
        role switch
        {
            PinRole.Supply => new("supply", "V", "Supply"),
            PinRole.Ground => new("ground", "G", "Ground"),
            PinRole.NotConnected => new("unused", "–", "Not connected"),
            PinRole.Reserved => new("reserved", "×", "Reserved: leave open"),
            PinRole.Differential => new("pair", "D", "Differential"),
            PinRole.Strap => new("strap", "O", "Option strap"),
            PinRole.I2c => new("i2c", "I", "I²C"),
            PinRole.Analog => new("analog", "~", "Analog"),
            PinRole.LedAnode => new("anode", "A", "LED anode"),
            PinRole.LedCathode => new("cathode", "K", "LED cathode"),
            _ => new("signal", "S", "Signal"),
        };

    public Markup Chip => Markup.Html($"<span class='chip {CssClass}' aria-hidden='true'>{Mark}</span>");
}
