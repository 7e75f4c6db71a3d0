namespace PanelSdk.Generators;

/// <summary>Writes a connector's enum.</summary>
internal static class ConnectorEmitter
{
    public static void Emit(CodeWriter code, string model, Connector connector)
    {
        var name = Code.TypeName(connector.Name);
        code.Summary(
            Words.Join(
                $"Connector {connector.Name}, {Numbers.Text(connector.Pins.Count)} pins{LimitText.Citation(connector.Section)}.",
                Words.Sentence(connector.Description),
                "A member's value is its pin number."
            ),
            Words.Join(
                Words.Labelled("Part", string.Join(" or ", connector.Parts)),
                Words.Labelled("Mates with", string.Join(" or ", connector.Mates))
            ),
            connector.Note
        );
        code.Line(
            $"[{Code.Call("Compiler::Connector", Code.Text(model), connector.Section is null ? null : "Section = " + Code.Text(connector.Section))}]"
        );
        code.Block($"public enum {name}", () =>
        {
            foreach (var pin in connector.Pins)
            {
                code.Summary(Describe(pin, connector), Levels(pin.Levels), pin.Note)
                    .Line($"{Code.Name(pin.Name)} = {Numbers.Text(pin.Number)},");
            }
        });

        code.Summary($"The printed name, role, direction, pair partner and meaning of a pin of {connector.Name}.");
        code.Param("pin", "The pin.").ThrowsIfIllegal("The connector has no such pin.");
        code.Line(
            $"public static Sdk::Pin ToPin(this {name} pin) => Spec.FindConnector({Code.Text(connector.Name)}){code.NotNull}.Pin((int)pin);"
        );
    }

    private static string Describe(Pin pin, Connector connector)
    {
        string?[] traits =
        [
            pin.Role switch
            {
                PinRole.Reserved => "reserved, leave it open",
                PinRole.I2c => "I2C",
                PinRole.LedAnode => "LED anode",
                PinRole.LedCathode => "LED cathode",
                _ => Words.FromMember(pin.Role),
            },
            pin.Direction is PinDirection.None or PinDirection.Unknown ? null : Words.FromMember(pin.Direction),
            pin.Volts is { } volts ? Numbers.Text(volts, PanelUnit.Volts) : null,
            pin.PairPin is { } partner
                ? $"paired with {connector.Pin(partner).PrintedName} on pin {Numbers.Text(partner)}"
                : null,
        ];
        return Words.Join(
            $"Pin {Numbers.Text(pin.Number)}, {pin.PrintedName}: {string.Join(", ", traits.OfType<string>())}{LimitText.Citation(connector.Section)}.",
            Words.Sentence(pin.Description)
        );
    }

    private static string Levels(PinLevels? levels) =>
        Words.Join(
            Words.Labelled("High", levels?.High),
            Words.Labelled("Low", levels?.Low),
            Words.Labelled("Open", levels?.Open)
        );
}
